% The same work for SWI-Prolog. Its loop is driven by failure, so it has no garbage to collect.
% Prints the answer, then the inferences and CPU seconds of the loop alone.
main :-
    current_prolog_flag(argv, [Text]),
    atom_number(Text, Times),
    numlist(1, 30, List),
    statistics(inferences, I0), statistics(cputime, T0),
    ( between(1, Times, _), nrev(List, _), fail ; true ),
    statistics(inferences, I1), statistics(cputime, T1),
    nrev(List, R),
    I is I1 - I0, T is T1 - T0,
    format("~w~n~d ~6f~n", [R, I, T]).

nrev([], []).
nrev([A|X], Y) :- nrev(X, Y1), app(Y1, [A], Y).

app([], Y, Y).
app([A|X], Y, [A|Z]) :- app(X, Y, Z).
