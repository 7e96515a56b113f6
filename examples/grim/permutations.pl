% Every order of a list.   pek grim examples/grim/permutations.pl -g 'perm([a,b,c,d], P)'

perm([], []).
perm([X|Xs], Ys) :- perm(Xs, Zs), insert(X, Zs, Ys).

insert(X, Ys, [X|Ys]).
insert(X, [Y|Ys], [Y|Zs]) :- insert(X, Ys, Zs).
