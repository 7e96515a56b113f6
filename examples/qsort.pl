% Quick-sort with a difference list.   pek run examples/qsort.pl -g 'qsort50(S)'

:- mode qsort(+, -, +), split(+, +, -, -).

qsort([], Sorted, Sorted).
qsort([Pivot|Xs], Sorted, Rest) :-
    split(Pivot, Xs, Small, Large),
    qsort(Large, SortedLarge, Rest),
    qsort(Small, Sorted, [Pivot|SortedLarge]).

split(Y, [X|L], [X|L1], L2) :- X =< Y, !, split(Y, L, L1, L2).
split(Y, [X|L], L1, [X|L2]) :- split(Y, L, L1, L2).
split(_, [], [], []).

qsort50(Sorted) :-
    qsort([41,67,34,0,69,24,78,58,62,64,5,45,81,27,61,91,95,42,27,36,91,4,2,53,92,
           82,21,16,18,95,47,26,71,38,69,12,67,99,35,94,3,11,22,33,73,64,41,11,53,68], Sorted, []).
