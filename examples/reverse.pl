% The paper's Figure 6: naive reverse.   pek report examples/reverse.pl -g 'reverse30(R)'

:- mode(append(+, +, -)).
:- mode(reverse(+, -)).

append([], X, X).
append([H|X], Y, [H|Z]) :- append(X, Y, Z).

reverse([], []).
reverse([H|X], R) :- reverse(X, Y), append(Y, [H], R).

reverse30(R) :-
    reverse([1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30], R).
