% Pairs of terms for the break-even tables of `pek reproduce cam`. Each term has N compound terms
% when it is written out. The command adds literal/3 and literal_variables/3, which are facts.

unify(X, X).
ignore_both(_, _).

% g(T, T) within g(T, T), as in Figure 7.
shared(N, A, B) :- doubled(N, A), doubled(N, B).

% A balanced tree with no sharing.
tree(N, A, B) :- grown(N, A), grown(N, B).

% Two equal lists of integers.
list(N, A, B) :- numbers(N, A), numbers(N, B).

% A list of variables and one of integers.
variables(N, A, B) :- holes(N, A), numbers(N, B).

doubled(0, leaf) :- !.
doubled(N, s(T)) :- N mod 2 =:= 0, !, M is N - 1, doubled(M, T).
doubled(N, g(T, T)) :- M is N // 2, doubled(M, T).

grown(0, leaf) :- !.
grown(N, g(L, R)) :- Left is N // 2, Right is N - 1 - Left, grown(Left, L), grown(Right, R).

numbers(0, []) :- !.
numbers(N, [N|T]) :- M is N - 1, numbers(M, T).

holes(0, []) :- !.
holes(N, [_|T]) :- M is N - 1, holes(M, T).
