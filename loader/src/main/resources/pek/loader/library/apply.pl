% Predicates that call a goal for each element, and lambda expressions.

maplist(G, As) :- '$map'(As, G).
maplist(G, As, Bs) :- '$map'(As, Bs, G).
maplist(G, As, Bs, Cs) :- '$map'(As, Bs, Cs, G).
maplist(G, As, Bs, Cs, Ds) :- '$map'(As, Bs, Cs, Ds, G).
maplist(G, As, Bs, Cs, Ds, Es) :- '$map'(As, Bs, Cs, Ds, Es, G).
maplist(G, As, Bs, Cs, Ds, Es, Fs) :- '$map'(As, Bs, Cs, Ds, Es, Fs, G).

'$map'([], _).
'$map'([A|As], G) :- call(G, A), '$map'(As, G).
'$map'([], [], _).
'$map'([A|As], [B|Bs], G) :- call(G, A, B), '$map'(As, Bs, G).
'$map'([], [], [], _).
'$map'([A|As], [B|Bs], [C|Cs], G) :- call(G, A, B, C), '$map'(As, Bs, Cs, G).
'$map'([], [], [], [], _).
'$map'([A|As], [B|Bs], [C|Cs], [D|Ds], G) :- call(G, A, B, C, D), '$map'(As, Bs, Cs, Ds, G).
'$map'([], [], [], [], [], _).
'$map'([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], G) :- call(G, A, B, C, D, E), '$map'(As, Bs, Cs, Ds, Es, G).
'$map'([], [], [], [], [], [], _).
'$map'([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], [F|Fs], G) :-
    call(G, A, B, C, D, E, F), '$map'(As, Bs, Cs, Ds, Es, Fs, G).

foldl(G, As, V0, V) :- '$fold'(As, G, V0, V).
foldl(G, As, Bs, V0, V) :- '$fold'(As, Bs, G, V0, V).
foldl(G, As, Bs, Cs, V0, V) :- '$fold'(As, Bs, Cs, G, V0, V).

'$fold'([], _, V, V).
'$fold'([A|As], G, V0, V) :- call(G, A, V0, V1), '$fold'(As, G, V1, V).
'$fold'([], [], _, V, V).
'$fold'([A|As], [B|Bs], G, V0, V) :- call(G, A, B, V0, V1), '$fold'(As, Bs, G, V1, V).
'$fold'([], [], [], _, V, V).
'$fold'([A|As], [B|Bs], [C|Cs], G, V0, V) :- call(G, A, B, C, V0, V1), '$fold'(As, Bs, Cs, G, V1, V).

scanl(G, List, V0, [V0|Vs]) :- '$scan'(List, G, V0, Vs).

'$scan'([], _, _, []).
'$scan'([X|Xs], G, V0, [V|Vs]) :- call(G, X, V0, V), '$scan'(Xs, G, V, Vs).

max_member(G, Max, [X|Xs]) :- foldl('$later'(G), Xs, X, Max).
min_member(G, Min, [X|Xs]) :- foldl('$earlier'(G), Xs, X, Min).

'$later'(G, X, Y, Later) :- ( call(G, X, Y) -> Later = Y ; Later = X ).
'$earlier'(G, X, Y, Earlier) :- ( call(G, Y, X) -> Earlier = Y ; Earlier = X ).

include(G, List, Yes) :- '$partition'(List, G, Yes, _).
exclude(G, List, No) :- '$partition'(List, G, _, No).
partition(G, List, Yes, No) :- '$partition'(List, G, Yes, No).
partition(G, List, Less, Equal, Greater) :- '$partition'(List, G, Less, Equal, Greater).

'$partition'([], _, [], []).
'$partition'([X|Xs], G, Yes, No) :-
    ( call(G, X) -> Yes = [X|Ys], No = Ns ; Yes = Ys, No = [X|Ns] ), '$partition'(Xs, G, Ys, Ns).

'$partition'([], _, [], [], []).
'$partition'([X|Xs], G, Less, Equal, Greater) :-
    call(G, X, Order),
    (   Order == (<) -> Less = [X|Ls], '$partition'(Xs, G, Ls, Equal, Greater)
    ;   Order == (=) -> Equal = [X|Es], '$partition'(Xs, G, Less, Es, Greater)
    ;   Greater = [X|Gs], '$partition'(Xs, G, Less, Equal, Gs)
    ).

convlist(G, Xs, Ys) :- '$convert'(Xs, G, Ys).

'$convert'([], _, []).
'$convert'([X|Xs], G, Ys) :- ( call(G, X, Y) -> Ys = [Y|More] ; Ys = More ), '$convert'(Xs, G, More).

map_list_to_pairs(G, List, Pairs) :- maplist(G, List, Keys), pairs_keys_values(Pairs, Keys, List), !.

predsort(G, List, Sorted) :- length(List, N), '$predsort'(N, G, List, _, Result), !, Sorted = Result.

'$predsort'(N, G, List, Rest, Sorted) :-
    (   N =:= 0 -> Rest = List, Sorted = []
    ;   N =:= 1 -> List = [X|Rest], Sorted = [X]
    ;   Half is N >> 1, Other is N - Half,
        '$predsort'(Half, G, List, Back, Xs), '$predsort'(Other, G, Back, Rest, Ys),
        '$merge'(Xs, Ys, G, Sorted)
    ).

% Of two elements that compare equal, the first stays.
'$merge'([], Ys, _, Ys).
'$merge'([X|Xs], Ys, G, Zs) :-
    ( Ys = [Y|_] -> call(G, Order, X, Y), '$merge'(Order, X, Xs, Ys, G, Zs) ; Zs = [X|Xs] ).

'$merge'(<, X, Xs, Ys, G, [X|Zs]) :- '$merge'(Xs, Ys, G, Zs).
'$merge'(=, X, Xs, [_|Ys], G, Zs) :- '$merge'([X|Xs], Ys, G, Zs).
'$merge'(>, X, Xs, [Y|Ys], G, [Y|Zs]) :- '$merge'([X|Xs], Ys, G, Zs).

apply(G, Extra) :-
    (   Extra == [] -> call(G)
    ;   callable(G) -> G =.. Parts, append(Parts, Extra, All), Goal =.. All, call(Goal)
    ;   '$wrong'(callable, G, apply/2)
    ).

'>>'(Ps, Body) :- '$lambda'(Ps, Body, []).
'>>'(Ps, Body, A) :- '$lambda'(Ps, Body, [A]).
'>>'(Ps, Body, A, B) :- '$lambda'(Ps, Body, [A, B]).
'>>'(Ps, Body, A, B, C) :- '$lambda'(Ps, Body, [A, B, C]).
'>>'(Ps, Body, A, B, C, D) :- '$lambda'(Ps, Body, [A, B, C, D]).
'>>'(Ps, Body, A, B, C, D, E) :- '$lambda'(Ps, Body, [A, B, C, D, E]).
'>>'(Ps, Body, A, B, C, D, E, F) :- '$lambda'(Ps, Body, [A, B, C, D, E, F]).

% Each call has its own copy of the variables, but for those in Free of Free/Parameters.
'$lambda'(Head, Body, Arguments) :-
    copy_term(Head-Body, Copy-Goal),
    ( nonvar(Head), Head = Free/_ -> Copy = Free/Parameters ; Copy = Parameters ),
    '$list'(Parameters, (>>)/2),
    '$bind'(Parameters, Arguments, Extra),
    apply(Goal, Extra).

'$bind'([], Extra, Extra).
'$bind'([P|Ps], Arguments, Extra) :- ( Arguments == [] -> Extra = [] ; Arguments = [P|As], '$bind'(Ps, As, Extra) ).
