% All solutions. The host copies each into a bag, which it drops if an exception ends the search.

findall(Template, Goal, List) :- '$open_bag'(List), '$gather'(Template, Goal, List, []).
findall(Template, Goal, List, Tail) :- '$open_bag'(_), '$gather'(Template, Goal, List, Tail).

% '$add_solution'/1 fails.
'$gather'(Template, Goal, _, _) :- call(Goal), '$add_solution'(Template).
'$gather'(_, _, List, Tail) :- '$close_bag'(List, Tail).

setof(Template, Goal, Set) :- '$bagof'(Template, Goal, Set, Bag), sort(Bag, Set).
bagof(Template, Goal, Bag) :- '$bagof'(Template, Goal, Bag, Bag).

'$bagof'(Template, Quantified, Result, Bag) :-
    '$unquantify'(Quantified, Goal, Template, Bound),
    term_variables(Bound, Excluded),
    term_variables(Excluded-Goal, All),
    append(Excluded, Free, All),
    '$open_bag'(Result),
    (   Free == []
    ->  '$gather'(Template, Goal, Found, []), Found \== [], Bag = Found
    ;   '$gather'(Free-Template, Goal, Pairs, []),
        ( ground(Pairs) -> true ; '$align_keys'(Pairs, _) ),
        keysort(Pairs, Sorted),
        group_pairs_by_key(Sorted, Groups),
        '$member'(Groups, Free-Bag)
    ).

'$unquantify'(Term, Goal, Bound0, Bound) :-
    (   nonvar(Term), Term = Variables^Inner -> '$unquantify'(Inner, Goal, Variables-Bound0, Bound)
    ;   Goal = Term, Bound = Bound0
    ).

% Gives all keys the same variables, in order, so that variants become identical.
'$align_keys'([], _).
'$align_keys'([Key-_|Pairs], Shared) :- term_variables(Key, Shared, _), '$align_keys'(Pairs, Shared).

_ ^ Goal :- call(Goal).

aggregate_all(Spec, Goal, Result) :-
    (   nonvar(Spec), '$aggregate'(Spec, Template, How)
    ->  findall(Template, Goal, List), '$reduce'(How, List, Result)
    ;   '$wrong'(aggregate, Spec, aggregate_all/3)
    ).

aggregate_all(Spec, Key, Goal, Result) :-
    findall(Key-Spec, Goal, Pairs), sort(Pairs, Set), aggregate_all(Spec, '$member'(Set, Key-Spec), Result).

aggregate(Spec, Goal, Result) :-
    (   nonvar(Spec), '$aggregate'(Spec, Template, How)
    ->  bagof(Template, Goal, List), '$reduce'(How, List, Result)
    ;   '$wrong'(aggregate, Spec, aggregate/3)
    ).

'$aggregate'(count, x, count).
'$aggregate'(sum(X), X, sum).
'$aggregate'(bag(X), X, bag).
'$aggregate'(set(X), X, set).
'$aggregate'(max(X), X-x, value(>)).
'$aggregate'(min(X), X-x, value(<)).
'$aggregate'(max(X, Witness), X-Witness, witness(>, max)).
'$aggregate'(min(X, Witness), X-Witness, witness(<, min)).

'$reduce'(count, List, Count) :- length(List, Count).
'$reduce'(sum, List, Sum) :- sum_list(List, Sum).
'$reduce'(bag, List, List).
'$reduce'(set, List, Set) :- sort(List, Set).
'$reduce'(value(Order), List, Best) :- '$reduce'(witness(Order, best), List, best(Best, _)).
'$reduce'(witness(Order, Name), [X-Witness|Pairs], Result) :-
    '$value'(X, First),
    foldl('$better'(Order), Pairs, First-Witness, Best-Owner),
    Result =.. [Name, Best, Owner].

'$better'(Order, X-Witness, Best0-Owner, Best) :-
    '$value'(X, Value),
    (   ( number(Value), number(Best0) -> call(Order, Value, Best0) ; compare(Order, Value, Best0) )
    ->  Best = Value-Witness
    ;   Best = Best0-Owner
    ).

% A term that cannot be evaluated stands for itself.
'$value'(X, Value) :- ( number(X) -> Value = X ; catch(Value is X, error(type_error(_, _), _), Value = X) ).

% The count is a global variable, named after a choice point that stays as long as the goal's do.
call_nth(Goal, Nth) :-
    (   '$choice'(Choice), atomic_list_concat(['$nth ', Choice], Name), nb_setval(Name, 0),
        call(Goal), nb_getval(Name, M), N is M + 1, nb_setval(Name, N),
        ( var(Nth) -> Nth = N ; N =:= Nth, ! )
    ;   fail
    ).

limit(Most, Goal) :- Most > 0, call_nth(Goal, N), ( N =:= Most -> ! ; true ).

offset(Count, Goal) :- call_nth(Goal, N), N > Count.

distinct(Goal) :- distinct(Goal, Goal).
distinct(Witness, Goal) :-
    (   '$choice'(Choice), atomic_list_concat(['$distinct ', Choice], Name), retractall('$seen'(Name, _)),
        call(Goal), copy_term(Witness, Key), numbervars(Key),
        \+ clause('$seen'(Name, Key), true), assertz('$seen'(Name, Key))
    ;   fail
    ).

order_by(Orders, Goal) :-
    term_variables(Goal, Variables), findall(Orders-Variables, Goal, Rows),
    reverse(Orders, Backwards), length(Orders, N), '$order_by'(Backwards, N, Rows, Sorted), member(_-Variables, Sorted).

% A stable sort for each key, from the least significant.
'$order_by'([], _, Rows, Rows).
'$order_by'([Order|Orders], N, Rows, Sorted) :-
    ( Order = asc(_) -> Test = (@=<) ; Order = desc(_) -> Test = (@>=) ; domain_error(order_specifier, Order) ),
    map_list_to_pairs('$nth_key'(N), Rows, Pairs), sort(1, Test, Pairs, InOrder), pairs_values(InOrder, Next),
    M is N - 1, '$order_by'(Orders, M, Next, Sorted).

'$nth_key'(N, Keys-_, Key) :- nth1(N, Keys, Key).

% The goals are called as one conjunction, and share the variables that the generator does not have.
foreach(Generator, Goal) :-
    term_variables(Generator, Own), term_variables(Generator-Goal, All), append(Own, Shared, All),
    findall(Shared-Goal, Generator, Copies), maplist('$call_sharing'(Shared), Copies).

'$call_sharing'(Shared, Shared-Goal) :- call(Goal).
