% Clauses as a person would type them.

listing :- '$listing'(_).
listing(Spec) :-
    (   var(Spec) -> '$wrong'(predicate_indicator, Spec, listing/1)
    ;   is_list(Spec) -> \+ ( member(One, Spec), \+ listing(One) )
    ;   Spec = Name//Arity -> Full is Arity + 2, '$listing'(Name/Full)
    ;   atom(Spec) -> '$listing'(Spec/_)
    ;   '$listing'(Spec)
    ).

'$listing'(Indicator) :-
    current_predicate(Indicator), Indicator = Name/Arity, functor(Head, Name, Arity),
    ( '$kind'(Head, dynamic) -> format(':- dynamic ~q.~n~n', [Indicator]) ; current_prolog_flag(iso, false) ),
    ( clause(Head, Body), portray_clause((Head :- Body)), fail ; nl ),
    fail.
'$listing'(_).

portray_clause(Clause) :- current_output(Stream), portray_clause(Stream, Clause).
portray_clause(Stream, Clause) :-
    \+ \+ ( '$name_variables'(Clause, Names), '$portray'(Clause, Stream-Names) ).

'$name_variables'(Term, Names) :-
    term_singletons(Term, Singletons), term_variables(Singletons-Term, All), append(Singletons, Others, All),
    '$name_each'(Others, 0, Names, Rest), maplist('$anonymous', Singletons, Rest).

'$anonymous'(Variable, '_' = Variable).

'$name_each'([], _, Rest, Rest).
'$name_each'([Variable|Variables], I, [Name = Variable|Names], Rest) :-
    format(atom(Name), '~w', ['$VAR'(I)]), J is I + 1, '$name_each'(Variables, J, Names, Rest).

'$portray'(Clause, Out) :-
    (   ( var(Clause) ; cyclic_term(Clause) ) -> '$show'(Clause, 1200, last, Out)
    ;   Clause = (Head :- Body), Body == true -> '$show'(Head, 1199, last, Out)
    ;   '$member'([(:-), (-->)], Neck), Clause =.. [Neck, Head, Body]
    ->  '$show'(Head, 1199, more, Out), '$say'(' ~w~n    ', [Neck], Out), '$goals'(Body, 4, last, Out)
    ;   Clause = (:- Body) -> '$say'(':- ', [], Out), '$goals'(Body, 3, last, Out)
    ;   '$show'(Clause, 1200, last, Out)
    ).

% End is last for the goal that the full stop follows.
'$goals'(Body, Column, End, Out) :-
    (   var(Body) -> '$show'(Body, 999, End, Out)
    ;   Body = (A , B)
    ->  '$goals'(A, Column, more, Out), '$say'(',~n~*c', [Column, 32], Out), '$goals'(B, Column, End, Out)
    ;   '$branching'(Body, _, _, _)
    ->  '$say'('(   ', [], Out), '$branches'(Body, (;), Column, Out), '$say'('~n~*c)', [Column, 32], Out),
        ( End == last -> '$say'('.~n', [], Out) ; true )
    ;   Body = (\+ Goal), \+ ( nonvar(Goal), Goal = (_ , _) )
    ->  '$say'('\\+ ', [], Out), Inner is Column + 3, '$negated'(Goal, Inner, End, Out)
    ;   '$show'(Body, 999, End, Out)
    ).

'$negated'(Goal, Column, End, Out) :-
    ( '$branching'(Goal, _, _, _) -> '$goals'(Goal, Column, End, Out) ; '$show'(Goal, 900, End, Out) ).

'$branching'(Body, Operator, A, B) :- compound(Body), Body =.. [Operator, A, B], memberchk(Operator, [;, ->, *->]).

% Loosest is the loosest operator that may stand here without brackets of its own.
'$branches'(Body, Loosest, Column, Out) :-
    (   '$branching'(Body, Operator, A, B), ( Loosest == (;) ; Operator \== (;) )
    ->  ( Operator == (;) -> '$branches'(A, (->), Column, Out) ; '$branch'(A, Column, Out) ),
        '$say'('~n~*c~|~w~t~4+', [Column, 32, Operator], Out),
        '$branches'(B, Operator, Column, Out)
    ;   '$branch'(Body, Column, Out)
    ).

'$branch'(Body, Column, Out) :- Inner is Column + 4, '$goals'(Body, Inner, more, Out).

'$say'(Format, Arguments, Stream-_) :- format(Stream, Format, Arguments).

'$show'(Term, Priority, End, Stream-Names) :-
    ( End == last -> Stop = [fullstop(true), nl(true)] ; Stop = [] ),
    write_term(Stream, Term, [quoted(true), numbervars(true), spacing(next_argument), priority(Priority), variable_names(Names)|Stop]).
