% Control constructs and in-line built-ins as predicates, for call/1 and the interpreter.

(A , B) :- '$control'((A , B)).
(A ; B) :- '$control'((A ; B)).
(A -> B) :- '$control'((A -> B)).
(A *-> B) :- '$control'((A *-> B)).
! .
true.
fail :- fail.
false :- fail.
\+ Goal :- \+ Goal.

once(Goal) :- call(Goal), !.
ignore(Goal) :- ( call(Goal) -> true ; true ).
not(Goal) :- \+ Goal.
forall(Condition, Action) :- \+ ( Condition, \+ Action ).
otherwise.
halt :- halt(0).

repeat.
repeat :- repeat.

% A body is checked whole before any of it runs, and a variable in it hides a cut.
'$control'(Goal) :- '$body'(Goal, Body), !, '$opaque'(Body).
'$control'(Goal) :- throw(error(type_error(callable, Goal), context(call/1, _))).

'$body'(Goal, Body) :- ( var(Goal) -> Body = call(Goal) ; '$bound_body'(Goal, Body) ).

'$bound_body'((A , B), (C , D)) :- !, '$body'(A, C), '$body'(B, D).
'$bound_body'((A ; B), (C ; D)) :- !, '$body'(A, C), '$body'(B, D).
'$bound_body'((A -> B), (C -> D)) :- !, '$body'(A, C), '$body'(B, D).
'$bound_body'((A *-> B), (C *-> D)) :- !, '$body'(A, C), '$body'(B, D).
'$bound_body'(Goal, Goal) :- callable(Goal).

'$opaque'(Body) :- '$choice'(Cut), '$call'(Body, Cut).

% '$call'(Body, Cut) runs a checked body, whose cuts go back to the choice point Cut.
'$call'((A , B), Cut) :- !, '$call'(A, Cut), '$call'(B, Cut).
'$call'((A ; B), Cut) :- !, '$either'(A, B, Cut).
'$call'((If -> Then), Cut) :- !, '$either'((If -> Then), fail, Cut).
'$call'((If *-> Then), Cut) :- !, '$either'((If *-> Then), fail, Cut).
'$call'(!, Cut) :- !, '$cut'(Cut).
'$call'(Goal, _) :- call(Goal).

'$either'((If -> Then), Else, Cut) :- !, ( '$opaque'(If) -> '$call'(Then, Cut) ; '$call'(Else, Cut) ).
'$either'((If *-> Then), Else, Cut) :- !, ( '$opaque'(If) *-> '$call'(Then, Cut) ; '$call'(Else, Cut) ).
'$either'(A, B, Cut) :- ( '$call'(A, Cut) ; '$call'(B, Cut) ).

% A called body takes a bar for a plain goal, since one more construct would slow every call/1. So a cut
% could not reach beyond it, and is refused.
'|'(A, B) :-
    (   '$cuts'((A ; B))
    ->  throw(error(domain_error(goal_without_cut, '|'(A, B)), context(call/1, 'write ; for the bar')))
    ;   '$control'((A ; B))
    ).

'$cuts'(Body) :-
    nonvar(Body),
    (   Body = !
    ;   ( Body = (A , B) ; Body = (A ; B) ), ( '$cuts'(A) ; '$cuts'(B) )
    ;   ( Body = (_ -> Then) ; Body = (_ *-> Then) ), '$cuts'(Then)
    ).

X = X.
X \= Y :- X \= Y.
X == Y :- X == Y.
X \== Y :- X \== Y.
X is Y :- X is Y.
X < Y :- X < Y.
X =< Y :- X =< Y.
X > Y :- X > Y.
X >= Y :- X >= Y.
X =:= Y :- X =:= Y.
X =\= Y :- X =\= Y.
var(X) :- var(X).
nonvar(X) :- nonvar(X).
atom(X) :- atom(X).
integer(X) :- integer(X).
float(X) :- float(X).
number(X) :- number(X).
atomic(X) :- atomic(X).
compound(X) :- compound(X).
callable(X) :- callable(X).

compare(Order, X, Y) :- ( var(Order) -> true ; '$check_order'(Order) ), '$compare'(Order, X, Y).

'$check_order'(Order) :-
    (   Order == (<) -> true
    ;   Order == (=) -> true
    ;   Order == (>) -> true
    ;   atom(Order) -> throw(error(domain_error(order, Order), context(compare/3, _)))
    ;   throw(error(type_error(atom, Order), context(compare/3, _)))
    ).
