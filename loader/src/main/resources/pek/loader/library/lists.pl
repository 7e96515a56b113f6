% Lists. Helpers take the list first, where the switch on the first argument sees it.

% '$skip'(List, N0, N, End) counts cells. The host is asked once whether a long list is a cycle.
'$skip'(List, N0, N, End) :- ( var(List) -> N = N0, End = List ; '$skip_cell'(List, N0, N, End) ).

'$skip_cell'([_|Rest], N0, N, End) :- !,
    N1 is N0 + 1,
    (   N1 =\= 1000 -> '$skip'(Rest, N1, N, End)
    ;   '$cyclic_list'(Rest) -> N = N1, End = Rest
    ;   '$skip'(Rest, N1, N, End)
    ).
'$skip_cell'(End, N, N, End).

is_list(List) :- '$skip'(List, 0, _, End), End == [].
proper_length(List, N) :- '$skip'(List, 0, N, End), End == [].

length(List, N) :-
    ( var(N) -> true ; '$integer'(N, length/2) ),
    '$skip'(List, 0, Known, End),
    (   End == [] -> N = Known
    ;   nonvar(End) -> '$error'(type_error(list, List), length/2)
    ;   End == N -> '$error'(resource_error(finite_memory), length/2)
    ;   var(N) -> '$grow'(End, Known, N)
    ;   N < 0 -> '$error'(domain_error(not_less_than_zero, N), length/2)
    ;   N >= Known, Missing is N - Known, '$fresh'(Missing, End)
    ).

'$grow'([], N, N).
'$grow'([_|List], N0, N) :- N1 is N0 + 1, '$grow'(List, N1, N).

'$fresh'(N, List) :- ( N =:= 0 -> List = [] ; List = [_|Rest], M is N - 1, '$fresh'(M, Rest) ).

append([], List, List).
append([X|Front], Back, [X|List]) :- append(Front, Back, List).

append([], []).
append([List|Lists], All) :- append(List, Rest, All), append(Lists, Rest).

prefix(Front, List) :- append(Front, _, List).
suffix(Back, List) :- append(_, Back, List).

member(X, [First|Rest]) :- '$member'(Rest, First, X).
memberchk(X, [First|Rest]) :- ( X = First -> true ; memberchk(X, Rest) ).

reverse(List, Reversed) :- '$reverse'(List, Reversed, [], Reversed).

% The second argument keeps pace with the first, so that reverse(-, +) ends.
'$reverse'([], [], Reversed, Reversed).
'$reverse'([X|List], [_|Bound], Done, Reversed) :- '$reverse'(List, Bound, [X|Done], Reversed).

nth0(I, List, X) :- '$nth'(I, 0, List, X).
nth1(I, List, X) :- '$nth'(I, 1, List, X).
nth(I, List, X) :- '$nth'(I, 1, List, X).

'$nth'(I, Base, List, X) :-
    (   var(I) -> List = [First|Rest], '$each_nth'(Rest, First, X, Base, I)
    ;   '$natural'(I, _), Skip is I - Base, Skip >= 0, '$drop'(Skip, List, X)
    ).

'$each_nth'(_, X, X, I, I).
'$each_nth'([Next|Rest], _, X, I0, I) :- I1 is I0 + 1, '$each_nth'(Rest, Next, X, I1, I).

'$drop'(N, [First|Rest], X) :- ( N =:= 0 -> X = First ; M is N - 1, '$drop'(M, Rest, X) ).

nth0(I, List, X, Rest) :- '$nth'(I, 0, List, X, Rest).
nth1(I, List, X, Rest) :- '$nth'(I, 1, List, X, Rest).

'$nth'(I, Base, List, X, Rest) :-
    (   var(I) -> '$each_gap'(List, X, Rest, Base, I)
    ;   '$natural'(I, _), Skip is I - Base, Skip >= 0, '$fresh'(Skip, Front),
        append(Front, [X|Back], List), append(Front, Back, Rest)
    ).

'$each_gap'([X|Rest], X, Rest, I, I).
'$each_gap'([Y|List], X, [Y|Rest], I0, I) :- I1 is I0 + 1, '$each_gap'(List, X, Rest, I1, I).

last([First|Rest], Last) :- '$last'(Rest, First, Last).

'$last'([], Last, Last).
'$last'([Next|Rest], _, Last) :- '$last'(Rest, Next, Last).

nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|List]) :- nextto(X, Y, List).

select(X, [First|Rest], Others) :- '$select'(Rest, First, X, Others).

'$select'(Rest, X, X, Rest).
'$select'([Next|Rest], First, X, [First|Others]) :- '$select'(Rest, Next, X, Others).

selectchk(X, List, Rest) :- select(X, List, Found), !, Rest = Found.

select(X, [X|Rest], Y, [Y|Rest]).
select(X, [First|Xs], Y, [First|Ys]) :- select(X, Xs, Y, Ys).

selectchk(X, Xs, Y, Ys) :- select(X, Xs, Y, Ys), !.

subseq([], [], []).
subseq([X|List], Part, [X|Rest]) :- subseq(List, Part, Rest).
subseq([X|List], [X|Part], Rest) :- subseq(List, Part, Rest).

same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

permutation(Xs, Ys) :- same_length(Xs, Ys), '$permutation'(Xs, Ys).

'$permutation'([], []).
'$permutation'([X|Xs], [Y|Ys]) :- '$select'(Xs, X, Y, Rest), '$permutation'(Rest, Ys).

sublist(List, List).
sublist(Part, [First|Rest]) :- '$sublist'(Rest, First, Part).

'$sublist'(Part, _, Part).
'$sublist'([Next|Rest], _, Part) :- '$sublist'(Rest, Next, Part).
'$sublist'([Next|Rest], First, [First|Part]) :- '$sublist'(Rest, Next, Part).

delete([], _, []).
delete([First|Rest], X, Kept) :- ( First \= X -> Kept = [First|More] ; Kept = More ), delete(Rest, X, More).

subtract([], _, []).
subtract([X|Xs], Ys, Zs) :- ( memberchk(X, Ys) -> Zs = More ; Zs = [X|More] ), subtract(Xs, Ys, More).

intersection([], _, []).
intersection([X|Xs], Ys, Zs) :- ( memberchk(X, Ys) -> Zs = [X|More] ; Zs = More ), intersection(Xs, Ys, More).

union(Xs, Ys, Zs) :- subtract(Xs, Ys, Extra), append(Extra, Ys, Zs).

subset([], _).
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).

is_set(List) :- proper_length(List, N), sort(List, Set), length(Set, N).

list_to_set(List, Set) :-
    '$list'(List, list_to_set/2), length(List, N), '$range'(0, N, [_|Places]),
    pairs_keys_values(Pairs, List, Places), !,
    sort(1, @<, Pairs, Firsts), sort(2, @<, Firsts, InOrder), pairs_keys(InOrder, Set).

flatten(Tree, List) :-
    ( acyclic_term(Tree) -> '$flatten'(Tree, Flat, []), List = Flat ; '$wrong'(list, Tree, flatten/2) ).

'$flatten'(Tree, List, Tail) :-
    (   Tree == [] -> List = Tail
    ;   nonvar(Tree), Tree = [First|Rest] -> '$flatten'(First, List, More), '$flatten'(Rest, More, Tail)
    ;   List = [Tree|Tail]
    ).

clumped([], []).
clumped([X|Xs], [X-N|Pairs]) :- '$clump'(Xs, X, 1, N, Rest), clumped(Rest, Pairs).

'$clump'([Y|Ys], X, N0, N, Rest) :- X == Y, !, N1 is N0 + 1, '$clump'(Ys, X, N1, N, Rest).
'$clump'(Rest, _, N, N, Rest).

numlist(Low, High, List) :- '$integer'(Low, numlist/3), '$integer'(High, numlist/3), Low =< High, '$range'(Low, High, List).

'$range'(I, High, [I|Rest]) :- ( I =:= High -> Rest = [] ; J is I + 1, '$range'(J, High, Rest) ).

sumlist(List, Sum) :- '$sum'(List, 0, Sum).
sum_list(List, Sum) :- '$sum'(List, 0, Sum).
max_list([X|Xs], Max) :- '$max'(Xs, X, Max).
min_list([X|Xs], Min) :- '$min'(Xs, X, Min).

'$sum'([], Sum, Sum).
'$sum'([X|Xs], Sum0, Sum) :- Sum1 is Sum0 + X, '$sum'(Xs, Sum1, Sum).

'$max'([], Max, Max).
'$max'([X|Xs], Max0, Max) :- Max1 is max(Max0, X), '$max'(Xs, Max1, Max).

'$min'([], Min, Min).
'$min'([X|Xs], Min0, Min) :- Min1 is min(Min0, X), '$min'(Xs, Min1, Min).

max_member(Max, [X|Xs]) :- '$extreme'(Xs, >, X, Max).
min_member(Min, [X|Xs]) :- '$extreme'(Xs, <, X, Min).

'$extreme'([], _, Best, Best).
'$extreme'([X|Xs], Order, Best0, Best) :-
    ( '$compare'(Order, X, Best0) -> '$extreme'(Xs, Order, X, Best) ; '$extreme'(Xs, Order, Best0, Best) ).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).

pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

transpose_pairs(Pairs, Transposed) :-
    pairs_keys_values(Pairs, Keys, Values), pairs_keys_values(Flipped, Values, Keys), !, keysort(Flipped, Transposed).

group_pairs_by_key([], []).
group_pairs_by_key([K-V|Pairs], [K-[V|Vs]|Groups]) :- '$same_key'(Pairs, K, Vs, Rest), group_pairs_by_key(Rest, Groups).

'$same_key'([Key-V|Pairs], K, Values, Rest) :- Key == K, !, Values = [V|Vs], '$same_key'(Pairs, K, Vs, Rest).
'$same_key'(Rest, _, [], Rest).
