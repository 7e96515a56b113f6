:- dynamic seen/1, count/2.
:- discontiguous shape/2.
:- op(700, xfx, ===>).
:- mode(pick(+, -, ?)).
:- set_prolog_flag(double_quotes, codes).
:- initialization(assertz(seen(start))).
:- if(current_prolog_flag(bounded, true)).
count(a, 0).
:- else.
count(b, 1).
:- endif.
shape(f(X, g(Y, [X|Y])), 1.5).
shape("text", 0'a).
shape([], {a, b}).
a ===> b.
pick([X|Xs], X, Xs).
pick([X|Xs], Y, [X|Ys]) :- pick(Xs, Y, Ys).
sign(N, S) :- ( N > 0 -> S = 1 ; N =:= 0 -> S = 0 ; S is -1 * (N // N) mod 7 << 2 ).
kind(X, v) :- var(X), !.
kind(X, i) :- integer(X), X >= 3, !.
kind(X, o) :- \+ X = 1, X \== 2, ( atom(X) *-> true ; compound(X) ).
wide(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P]).
words([W|Ws]) --> [W], { atom(W) }, !, words(Ws).
words([]) --> "", \+ [_].
main :-
    pick([1, 2, 3], X, Rest), sign(X, S), kind(Rest, K), shape(T, _),
    wide(1, 2, 3, 4, 5, 6, 7, 8, 9, X, S, K, T, a, b, c, L), phrase(words(Ws), [a, b]),
    catch(throw(ball(L)), ball(_), true), retract(count(a, N)), M is N + 1, assertz(count(a, M)),
    findall(Y, call(pick, Ws, Y, _), Ys), functor(F, f, 2), arg(1, F, Ys), write(F), nl, fail.
main.
