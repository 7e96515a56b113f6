% ../queens.pl without its one cut, which GRIM refuses.
%   pek grim examples/grim/queens.pl -g 'queens(6, Qs)' --sweep

queens(N, Queens) :- rows(1, N, Rows), place(Rows, [], Queens).

rows(N, N, [N]).
rows(I, N, [I|Rest]) :- I < N, J is I + 1, rows(J, N, Rest).

place([], Queens, Queens).
place(Free, Placed, Queens) :-
    pick(Row, Free, Others),
    safe(Placed, Row, 1),
    place(Others, [Row|Placed], Queens).

pick(X, [X|Xs], Xs).
pick(X, [Y|Ys], [Y|Zs]) :- pick(X, Ys, Zs).

safe([], _, _).
safe([Other|Placed], Row, Distance) :-
    Row =\= Other + Distance,
    Row =\= Other - Distance,
    Next is Distance + 1,
    safe(Placed, Row, Next).
