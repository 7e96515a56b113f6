% Goals with a cleanup. A cut is one step that tells nobody what it has removed, so a cleanup cannot wait
% for the goal's choice points to go: it runs at the first solution. No later solution is lost in silence.

call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).

setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    ( callable(Cleanup) -> true ; '$wrong'(callable, Cleanup, setup_call_cleanup/3) ),
    (   call_nth('$exit'(Goal, Ball, Choices), N)
    *-> (   N > 1 -> '$cleaned_up_too_soon'
        ;   Choices == none -> !, '$clean_up'(Ball, Cleanup)
        ;   ignore(Cleanup), '$after_cleanup'(Cleanup)
        )
    ;   ignore(Cleanup), fail
    ).

'$exit'(Goal, Ball, Choices) :-
    '$choice'(Before), catch(Goal, Ball, true), '$choice'(After), ( Before == After -> Choices = none ; Choices = some ).

'$clean_up'(Ball, Cleanup) :- ( var(Ball) -> ignore(Cleanup) ; ignore(catch(Cleanup, _, true)), throw(Ball) ).

% Most choice points lead to no solution. After closing streams it is safe to find out, since any use of them
% throws. After another cleanup the goal could fail, or act, only because of what that has changed.
'$after_cleanup'(Cleanup) :- ( Cleanup = close(_) -> true ; ( true ; \+ '$only_closes'(Cleanup), '$cleaned_up_too_soon' ) ).

'$only_closes'(close(_)).
'$only_closes'(close(_, _)).
'$only_closes'((flush_output(Stream) , Close)) :- Close == close(Stream).
'$only_closes'((A , B)) :- nonvar(A), nonvar(B), '$only_closes'(A), '$only_closes'(B).

'$cleaned_up_too_soon' :-
    Why = 'the goal may have more solutions, but its cleanup ran at the first; wrap the goal in once/1 or findall/3',
    throw(error(representation_error(pending_cleanup), context(setup_call_cleanup/3, Why))).

% For the library's own goals, of which it wants one solution.
'$once_cleanup'(Setup, Goal, Cleanup) :-
    once(Setup),
    ( callable(Cleanup) -> true ; '$wrong'(callable, Cleanup, setup_call_cleanup/3) ),
    (   catch(Goal, Ball, true)
    ->  ( var(Ball) -> ignore(Cleanup) ; ignore(catch(Cleanup, _, true)), throw(Ball) )
    ;   ignore(Cleanup), fail
    ).
