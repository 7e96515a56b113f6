% Comparing, unifying and naming terms.

term_variables(Term, Variables, Tail) :- term_variables(Term, List), append(List, Tail, Variables).

subsumes_term(General, Specific) :-
    \+ \+ ( term_variables(Specific, Before), General = Specific,
            term_variables(Before, After), Before == After ).

X =@= Y :- \+ \+ ( copy_term(X, A), copy_term(Y, B), term_variables(A, Vs), term_variables(B, Vs), A == B ).
X \=@= Y :- \+ X =@= Y.
?=(X, Y) :- ( X == Y -> true ; X \= Y ).

unify_with_occurs_check(X, Y) :- acyclic_term(X-Y), '$unify'(X, Y).

'$unify'(X, Y) :-
    (   var(X) -> ( compound(Y) -> \+ '$occurs'(X, Y) ; true ), X = Y
    ;   var(Y) -> '$unify'(Y, X)
    ;   compound(X) -> functor(X, Name, Arity), functor(Y, Name, Arity), '$unify'(1, Arity, X, Y)
    ;   X = Y
    ).

'$unify'(I, Arity, X, Y) :-
    arg(I, X, A), arg(I, Y, B),
    ( I =:= Arity -> '$unify'(A, B) ; '$unify'(A, B), J is I + 1, '$unify'(J, Arity, X, Y) ).

numbervars(Term) :- numbervars(Term, 0, _).
numbervars(Term, First, Next) :-
    '$integer'(First, numbervars/3), term_variables(Term, Variables), '$number'(Variables, First, Next).

'$number'([], N, N).
'$number'(['$VAR'(I)|Variables], I, N) :- J is I + 1, '$number'(Variables, J, N).

compound_name_arguments(Term, Name, Arguments) :- \+ atomic(Term), Term =.. [Name|Arguments].
compound_name_arity(Term, Name, Arity) :- \+ atomic(Term), functor(Term, Name, Arity).

'$each_arg'(I, Term, Argument) :- functor(Term, _, Arity), between(1, Arity, I), arg(I, Term, Argument).

sub_term(Term, Term).
sub_term(Part, Term) :-
    compound(Term), '$each_arg'(_, Term, Argument), sub_term(Part, Argument).

nb_setval(Name, Value) :- '$global'(set, Name, Value).
b_setval(Name, Value) :- '$global'(bind, Name, Value).
nb_current(Name, Value) :- '$global'(get, Name, Value).
b_getval(Name, Value) :- nb_getval(Name, Value).
nb_getval(Name, Value) :-
    ( '$global'(get, Name, Found) -> Value = Found ; '$error'(existence_error(variable, Name), nb_getval/2) ).

g_assign(Name, Value) :- nb_setval(Name, Value).
g_assignb(Name, Value) :- b_setval(Name, Value).
g_read(Name, Value) :- ( '$global'(get, Name, Found) -> Value = Found ; Value = 0 ).

flag(Key, Old, New) :-
    functor(Key, Name, _), atom_concat('$flag ', Name, Global),
    g_read(Global, Old),
    ( atom(New) -> Value = New ; Value is New ),
    nb_setval(Global, Value).

gensym(Base, Atom) :- atom_concat('$gensym ', Base, Key), flag(Key, N, N + 1), M is N + 1, atomic_list_concat([Base, M], Atom).
