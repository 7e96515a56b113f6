% Finding and removing clauses. '$clause'/3 is the interpreter's own search, in microcode.

clause(Head, Body) :- '$readable'(Head, Body), '$clause'(Head, Body, _).
clause(Head, Body, Reference) :-
    (   var(Reference) -> '$readable'(Head, Body), '$clause'(Head, Body, Address), '$reference'(Address, Reference)
    ;   '$referred'(Reference, (Head :- Body))
    ).

retract(Clause) :-
    (   nonvar(Clause), Clause = (Head :- Body)
    ->  true
    ;   Head = Clause, Body = true
    ),
    '$writable'(Head, false),
    '$clause'(Head, Body, Address),
    '$erase'(Address).

retractall(Head) :-
    '$writable'(Head, true),
    (   '$clause'(Head, _, Address), '$erase'(Address), fail
    ;   true
    ).

current_predicate(Indicator) :- '$predicates'(Indicator, Indicators), '$member'(Indicators, Indicator).

% Leaves no choice point at the last element.
'$member'([First|Rest], X) :- '$member'(Rest, First, X).

'$member'(_, X, X).
'$member'([Next|Rest], _, X) :- '$member'(Rest, Next, X).

dynamic(Indicators) :-
    (   var(Indicators) -> '$dynamic'(Indicators)
    ;   Indicators = [] -> true
    ;   ( Indicators = [A|B] ; Indicators = (A , B) ) -> dynamic(A), dynamic(B)
    ;   '$dynamic'(Indicators)
    ).
