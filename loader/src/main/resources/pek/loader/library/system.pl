% Flags, operators, predicates' properties, and the simulated clock.

'$each_flag'(Flag, Value) :- '$flags'(Pairs), '$member'(Pairs, Flag-Value).
current_op(Priority, Type, Name) :- '$operators'(Priority, Type, Name, All), '$member'(All, op(Priority, Type, Name)).
current_char_conversion(From, To) :- '$conversions'(From, To, Pairs), '$member'(Pairs, From-To).

current_predicate(Name, Head) :-
    ( nonvar(Head) -> functor(Head, Name, Arity) ; true ), current_predicate(Name/Arity), functor(Head, Name, Arity).

abolish(Name, Arity) :- abolish(Name/Arity).

% The recorded database. A record is filed under the principal functor of its key.
recorda(Key, Term) :- recorda(Key, Term, _).
recordz(Key, Term) :- recordz(Key, Term, _).
recorded(Key, Term) :- recorded(Key, Term, _).
recorda(Key, Term, Reference) :- '$new_record'(Key, Term, Reference, Record), asserta(Record).
recordz(Key, Term, Reference) :- '$new_record'(Key, Term, Reference, Record), assertz(Record).
recorded(Key, Term, Reference) :-
    ( var(Key) -> Filed = Key ; '$record_key'(Key, Filed) ), clause('$record'(Filed, Term, Reference), true).

% A reference is a record's or a clause's.
instance(Reference, Term) :- Reference = '$record'(Key, _), recorded(Key, Found, Reference), !, Term = Found.
instance(Reference, Clause) :- atom(Reference), '$referred'(Reference, Clause).
erase(Reference) :-
    (   nonvar(Reference), Reference = '$record'(Key, _), retract('$record'(Key, _, Reference)) -> true
    ;   '$erase_referred'(Reference)
    ).

'$record_key'(Key, Filed) :- functor(Key, Name, Arity), functor(Filed, Name, Arity).

'$new_record'(Key, Term, Reference, '$record'(Filed, Term, Reference)) :-
    '$record_key'(Key, Filed), flag('$records', N, N + 1), Reference = '$record'(Filed, N).

predicate_property(Head, Property) :-
    ( var(Head) -> current_predicate(_, Head) ; true ),
    '$kind'(Head, Kind),
    ( var(Property) -> '$property'(Property, Kind, Head) ; '$property'(Property, Kind, Head) -> true ).

'$property'(Kind, Kind, _).
'$property'(static, built_in, _).
'$property'(defined, _, _).
'$property'(visible, _, _).
'$property'(number_of_clauses(N), Kind, Head) :-
    Kind \== built_in, functor(Head, Name, Arity), functor(Any, Name, Arity), aggregate_all(count, clause(Any, _), N).

statistics(Key, Value) :- '$statistic'(Key, Value).
statistics :-
    '$work'(Work), '$report'(Work, work(0, 0, 0)),
    \+ ( member(Key, [global_stack, local_stack, trail, program]), statistics(Key, [Used, Free]),
         \+ format(user_error, '% ~w: ~D words used, ~0f free~n', [Key, Used, Free]) ).

time(Goal) :-
    '$work'(Start),
    (   catch(Goal, Ball, true) *-> '$work'(End), '$report'(End, Start), ( var(Ball) -> true ; throw(Ball) )
    ;   '$work'(End), '$report'(End, Start), fail
    ).

'$work'(work(Inferences, Steps, Seconds)) :-
    '$statistic'(inferences, Inferences), '$statistic'(steps, Steps), '$statistic'(cputime, Seconds).

'$report'(work(I1, S1, T1), work(I0, S0, T0)) :-
    Inferences is I1 - I0, Steps is S1 - S0, Ms is (T1 - T0) * 1000,
    format(user_error, '% ~0f inferences, ~0f steps, ~3f ms simulated~n', [Inferences, Steps, Ms]).

get_time(Seconds) :- Seconds is cputime.
cpu_time(Ms) :- Ms is truncate(cputime * 1000).
real_time(Ms) :- cpu_time(Ms).
user_time(Ms) :- cpu_time(Ms).
system_time(0).

garbage_collect.
sleep(_).
style_check(_).
notrace.
nodebug.
nodebug(_).
debug(_).
debug(_, _, _).
