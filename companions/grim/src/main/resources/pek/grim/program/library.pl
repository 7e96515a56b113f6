% List predicates that need no cut. A program's own definition replaces one of these, so each
% calls only itself and helpers whose names start with $.

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).

select(X, Xs, Rest) :- '$select'(X, Xs, Rest).

'$select'(X, [X|Xs], Xs).
'$select'(X, [Y|Ys], [Y|Zs]) :- '$select'(X, Ys, Zs).

last([X], X).
last([_|Xs], X) :- last(Xs, X).

% Matching the lengths first makes the search finite whichever list is given.
reverse(Xs, Ys) :- '$same_length'(Xs, Ys), '$reverse'(Xs, [], Ys).

'$reverse'([], Ys, Ys).
'$reverse'([X|Xs], Done, Ys) :- '$reverse'(Xs, [X|Done], Ys).

permutation(Xs, Ys) :- '$same_length'(Xs, Ys), '$permutation'(Xs, Ys).

'$permutation'([], []).
'$permutation'(Xs, [Y|Ys]) :- '$select'(Y, Xs, Rest), '$permutation'(Rest, Ys).

'$same_length'([], []).
'$same_length'([_|Xs], [_|Ys]) :- '$same_length'(Xs, Ys).

length(Xs, N) :- var(N), '$count'(Xs, 0, N).
length(Xs, N) :- integer(N), '$sized'(Xs, N).

'$count'([], N, N).
'$count'([_|Xs], I, N) :- J is I + 1, '$count'(Xs, J, N).

'$sized'([], 0).
'$sized'([_|Xs], N) :- N > 0, M is N - 1, '$sized'(Xs, M).

between(Low, High, Low) :- Low =< High.
between(Low, High, X) :- Low < High, Next is Low + 1, between(Next, High, X).

numlist(N, N, [N]).
numlist(Low, High, [Low|Ns]) :- Low < High, Next is Low + 1, numlist(Next, High, Ns).
