% Errors and checks of arguments. Where is the predicate that the error names.

'$error'(Formal, Where) :- throw(error(Formal, context(Where, _))).

'$wrong'(Type, X, Where) :-
    ( var(X) -> '$error'(instantiation_error, Where) ; '$error'(type_error(Type, X), Where) ).

'$integer'(X, Where) :- ( integer(X) -> true ; '$wrong'(integer, X, Where) ).

'$natural'(X, Where) :-
    '$integer'(X, Where),
    ( X >= 0 -> true ; '$error'(domain_error(not_less_than_zero, X), Where) ).

'$list'(List, Where) :-
    '$skip'(List, 0, _, End),
    ( End == [] -> true ; var(End) -> '$wrong'(list, End, Where) ; '$wrong'(list, List, Where) ).

must_be(Type, X) :- ( is_of_type(Type, X) -> true ; '$misfit'(Type, X) ).

'$misfit'(var, X) :- !, '$error'(uninstantiation_error(X), _).
'$misfit'(Type, X) :- ( var(X) ; Type = ground ), !, instantiation_error(X).
'$misfit'(list(Type), X) :- !, '$list'(X, _), maplist('$must_be'(Type), X).
'$misfit'(list, X) :- !, '$list'(X, _).
'$misfit'(boolean, X) :- !, type_error(bool, X).
'$misfit'(Type, X) :- ( Type = nonneg ; Type = positive_integer ), \+ integer(X), !, type_error(integer, X).
'$misfit'(Type, X) :- type_error(Type, X).

'$must_be'(Type, X) :- must_be(Type, X).

is_of_type(Type, X) :-
    (   var(Type) -> instantiation_error(Type)
    ;   '$type'(Type, X, Test) -> call(Test)
    ;   existence_error(type, Type)
    ).

'$type'(any, _, true).
'$type'(nonneg, X, (integer(X), X >= 0)).
'$type'(positive_integer, X, (integer(X), X > 0)).
'$type'(boolean, X, (X == true -> true ; X == false)).
'$type'(list, X, '$skip_to'(X, [])).
'$type'(list_or_partial_list, X, '$skip_to'(X, _)).
'$type'(list(Type), X, ('$skip_to'(X, []), \+ ('$member'(X, Y), \+ '$has_type'(Type, Y)))).
'$type'(pair, X, (nonvar(X), X = _-_)).
'$type'(oneof(Values), X, (nonvar(X), once('$member'(Values, X)))).
'$type'(between(Low, High), X, (number(X), X >= Low, X =< High)).
'$type'(Type, X, call(Type, X)) :-
    '$member'([var, nonvar, atom, atomic, integer, float, number, callable, compound, ground], Type).

'$has_type'(Type, X) :- is_of_type(Type, X).

'$skip_to'(List, Allowed) :- '$skip'(List, 0, _, End), ( End == [] -> true ; var(End), var(Allowed) ).

instantiation_error(_) :- throw(error(instantiation_error, _)).
type_error(Type, X) :- throw(error(type_error(Type, X), _)).
domain_error(Domain, X) :- throw(error(domain_error(Domain, X), _)).
existence_error(Kind, X) :- throw(error(existence_error(Kind, X), _)).
permission_error(Action, Kind, X) :- throw(error(permission_error(Action, Kind, X), _)).

assertion(Goal) :- ( \+ \+ catch(Goal, _, fail) -> true ; throw(error(assertion_failed(Goal), _)) ).

% SWI-Prolog's unit tests. They are clauses of test/1,2, and all of a program's form one unit.
run_tests :-
    findall(Passed, '$test'(Passed), All), length(All, N), aggregate_all(count, member(false, All), Failed),
    format(user_error, '% ~d of ~d tests failed~n', [Failed, N]), Failed =:= 0.

'$test'(Passed) :-
    ( Given = [], clause(test(Name), Body) ; clause(test(Name, Given), Body) ),
    ( is_list(Given) -> Options = Given ; Options = [Given] ),
    \+ memberchk(blocked(_), Options),
    maplist('$test_goal'(Options), [condition(If), forall(Each), setup(Setup), cleanup(Cleanup)]),
    once(If), call(Each),
    (   catch('$once_cleanup'(Setup, '$passes'(Options, Body), Cleanup), Ball, '$expected'(Ball, Options)) -> Passed = true
    ;   format(user_error, 'error: the test ~q failed~n', [Name]), Passed = false
    ).

'$test_goal'(Options, Option) :- ( memberchk(Option, Options) -> true ; arg(1, Option, true) ).

'$passes'(Options, Body) :-
    (   ( memberchk(fail, Options) ; memberchk(false, Options) ) -> \+ Body
    ;   ( memberchk(throws(_), Options) ; memberchk(error(_), Options) ) -> once(Body), fail
    ;   memberchk(all(Check), Options) -> Check =.. [Test, X, Wanted], findall(X, Body, Xs), call(Test, Xs, Wanted)
    ;   memberchk(set(Check), Options) -> Check =.. [Test, X, Wanted], findall(X, Body, Xs), sort(Xs, A), sort(Wanted, B), call(Test, A, B)
    ;   once(Body), \+ ( member(Option, Options), '$test_condition'(Option, Check), \+ Check )
    ).

'$test_condition'(true(Check), Check).
'$test_condition'(Check, Check) :- functor(Check, _, 2).

'$expected'(Ball, Options) :-
    (   ( memberchk(throws(Wanted), Options) ; memberchk(error(Formal), Options), Wanted = error(Formal, _) ),
        subsumes_term(Wanted, Ball)
    ->  true
    ;   print_message(error, Ball), fail
    ).
