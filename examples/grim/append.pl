% The paper's Figure 2.2.   pek grim examples/grim/append.pl -g 'append(Xs, Ys, [1,2,3])'

append([], Y, Y).
append([H|X], Y, [H|Z]) :- append(X, Y, Z).
