% Loading files while a program runs, and grammars.

consult(Files) :- '$load'(Files, true).
reconsult(Files) :- '$load'(Files, true).
load_files(Files, _) :- '$load'(Files, true).
[File|Files] :- '$load'([File|Files], true).
ensure_loaded(Files) :- '$load'(Files, false).
use_module(Files) :- '$load'(Files, false).
use_module(File, _) :- '$load'(File, false).

% The host compiles, and hands the directives over one by one: it never runs the machine itself.
'$load'(Files, Again) :-
    '$files'(Files, List),
    (   '$member'(List, File), '$begin_loading'(File, Again), '$directives', fail
    ;   true
    ).

'$directives' :-
    repeat,
    (   '$next_directive'(Goal)
    ->  ( catch(Goal, Ball, '$directive_raised'(Ball)) -> true ; '$directive_failed' ),
        fail
    ;   !
    ).

% Declarations that mean nothing once a file has been read.
discontiguous(_).
multifile(_).
expects_dialect(Dialect) :- ( Dialect == swi -> set_prolog_flag(emulated_dialect, swi) ; true ).
initialization(Goal) :- call(Goal), !.

% All predicates share one name space, so a module qualifier says nothing.
_:Goal :- call(Goal).
:(_, Goal, A) :- call(Goal, A).
:(_, Goal, A, B) :- call(Goal, A, B).
:(_, Goal, A, B, C) :- call(Goal, A, B, C).
:(_, Goal, A, B, C, D) :- call(Goal, A, B, C, D).
:(_, Goal, A, B, C, D, E) :- call(Goal, A, B, C, D, E).

strip_module(Term, Module, Plain) :- '$strip_module'(Term, user, Module, Plain).

'$strip_module'(Term, Outer, Module, Plain) :-
    (   nonvar(Term), Term = Inner:Rest, atom(Inner) -> '$strip_module'(Rest, Inner, Module, Plain)
    ;   Module = Outer, Plain = Term
    ).

phrase(Body, List) :- phrase(Body, List, []).

phrase(Body, List, Rest) :-
    (   var(Body) -> throw(error(instantiation_error, context(phrase/3, _)))
    ;   callable(Body) -> '$check_text'(List), '$check_text'(Rest)
    ;   throw(error(type_error(callable, Body), context(phrase/3, _)))
    ),
    (   '$grammar_construct'(Body)
    ->  '$grammar_goal'(Body, goal(Goal, List, Rest)), call(Goal)
    ;   call(Body, List, Rest)
    ).

% Only the first cell, so that a call costs the same whatever the length of the list.
'$check_text'(List) :-
    (   var(List) -> true
    ;   List = [_|_] -> true
    ;   List == [] -> true
    ;   throw(error(type_error(list, List), context(phrase/3, _)))
    ).

'$grammar_construct'([]).
'$grammar_construct'([_|_]).
'$grammar_construct'(!).
'$grammar_construct'({}).
'$grammar_construct'({_}).
'$grammar_construct'((_ , _)).
'$grammar_construct'((_ ; _)).
'$grammar_construct'('|'(_, _)).
'$grammar_construct'((_ -> _)).
'$grammar_construct'((_ *-> _)).
'$grammar_construct'(\+ _).
'$grammar_construct'(_:_).

expand_term(Term, Expanded) :-
    (   var(Term) -> Result = Term
    ;   current_predicate(term_expansion/2), call(term_expansion, Term, Result) -> true
    ;   Term = (_ --> _) -> '$grammar_clause'(Term, Result)
    ;   Result = Term
    ),
    Expanded = Result.

dcg_translate_rule((Head --> Body), Clause) :- '$grammar_clause'((Head --> Body), Clause).
