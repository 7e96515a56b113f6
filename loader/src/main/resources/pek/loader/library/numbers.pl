% Counting, and random numbers.

between(Low, High, X) :-
    '$integer'(Low, between/3),
    (   integer(High) -> Last = High
    ;   ( High == inf ; High == infinite ) -> Last is max_integer
    ;   '$wrong'(integer, High, between/3)
    ),
    (   var(X) -> Low =< Last, '$count'(Low, Last, X)
    ;   '$integer'(X, between/3), X >= Low, X =< Last
    ).

for(X, Low, High) :- between(Low, High, X).

succ(X, Y) :-
    (   var(X) -> '$natural'(Y, succ/2), Y > 0, X is Y - 1
    ;   '$natural'(X, succ/2), ( var(Y) -> true ; '$natural'(Y, succ/2) ), Y is X + 1
    ).

plus(X, Y, Z) :- ( var(X) -> X is Z - Y ; var(Y) -> Y is Z - X ; Z is X + Y ).

random(X) :- X is random_float.
random_float(X) :- X is random_float.
random(Low, High, X) :-
    Low < High,
    ( integer(Low), integer(High) -> X is Low + random(High - Low) ; X is Low + (High - Low) * random_float ).
random_between(Low, High, X) :- Low =< High, X is Low + random(High - Low + 1).
random_member(X, List) :- length(List, N), random_between(1, N, I), nth1(I, List, X).
random_select(X, List, Rest) :- length(List, N), random_between(1, N, I), nth1(I, List, X, Rest).
random_permutation(List, Shuffled) :-
    map_list_to_pairs('$random_key', List, Pairs), keysort(Pairs, Sorted), pairs_values(Sorted, Shuffled).
maybe :- random(2) =:= 0.
set_random(seed(Seed)) :- ( integer(Seed) -> set_seed(Seed) ; true ).
randomize.

'$random_key'(_, Key) :- Key is random(max_integer).
