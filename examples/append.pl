% The paper's Figure 3.   pek run examples/append.pl -g 'app([1,2], [3], X)'

:- mode(app(+, +, -)).
app([], Y, Y).
app([H|X], Y, [H|Z]) :- app(X, Y, Z).
