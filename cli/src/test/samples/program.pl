% The source of the stored samples. It reaches every part of the runtime, and main/0 prints a line
% for each check.

:- op(700, xfx, likes).
:- dynamic(fact/2).
:- mode(app(+, +, -)).

app([], Y, Y).
app([H|X], Y, [H|Z]) :- app(X, Y, Z).

fact(1, one). fact(2, two). fact(3, three). fact(4, four). fact(5, five).
fact(six, 6). fact(f(7), 7). fact([8], 8).
fact(N, big) :- integer(N), N > 100, !.

kind(0, zero).
kind(1.5, float).
kind(a, atom).
kind([_|_], list).
kind(f(X), f(X)).
kind(g(X, X), same).

fib(N, F) :- N < 2, !, F = N.
fib(N, F) :- A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.

wide(A, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, Q, A-Q).

greeting --> [hello], ( [world] -> [] ; [_, _] ).

'été' likes "prolog".

check(append, L) :- app([1, 2], [3], L).
check(indexing, Ks) :- findall(K, ( member(X, [0, 1.5, a, [x], f(1), g(1, 2)]), kind(X, K) ), Ks).
check(recursion, F) :- fib(10, F).
check(integers, [A, B, C, D]) :- N = -7, A is N * 6, B is N // 2, C is N mod 3, D is 1 << 4 \/ 3.
check(expressions, X-Y) :- E = max(2, 3) ^ 2, X is E, Y is X / 2.0, Y < X.
check(arguments, P) :- wide(a, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, q, P).
check(control, X) :- ( member(X, [1, 2, 3]), \+ X = 1 *-> X \== 2 ; X = none ).
check(call, L) :- G = app([a]), call(G, [b], L).
check(terms, T-O) :- functor(T, p, 2), arg(1, T, x), T =.. [_, _, y], compare(O, T, p(x, z)).
check(database, [A, B, C]) :- fact(f(7), A), fact(200, B), retract(fact(2, C)), \+ fact(2, _).
check(exceptions, B-E) :- catch(throw(ball), B, true), catch(_ is foo + 1, error(E, _), true).
check(modes, refused) :- catch(( app(_, [], _), fail ), error(_, _), true).
check(solutions, L) :- setof(X, Y^( between(1, 3, Y), X is 4 - Y ), L).
check(grammar, R) :- phrase(greeting, [hello, world, again], R).
check(text, A likes N) :- A likes _, atom_length(A, N).
check(source, B) :- clause(app([_], [], _), G), functor(G, B, _).

main :- check(Name, Result), writeq(Name = Result), nl, fail.
main.

:- initialization(assertz(fact(loaded, yes))).
