% Goals with a cleanup. A cut is one step that tells nobody what it has removed, so a cleanup cannot wait
% for the goal's choice points to go: it runs at the first solution.
% No later solution is lost in silence.

call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).

setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    ( callable(Cleanup) -> true ; '$wrong'(callable, Cleanup, setup_call_cleanup/3) ),
    ( '$closes'(Cleanup, Streams, []) -> '$then_close'(Goal, Cleanup, Streams) ; '$then_clean_up'(Goal, Cleanup) ).

% After such a cleanup the goal could fail, or act, only because of what that has changed.
'$then_clean_up'(Goal, Cleanup) :-
    '$exit'(Goal, Ball, Choices),
    ( Choices == none -> !, '$clean_up'(Ball, Cleanup) ; ignore(Cleanup), ( true ; '$cleaned_up_too_soon' ) ).
'$then_clean_up'(_, Cleanup) :- ignore(Cleanup), fail.

% Closing can be undone: backtracking opens the files again. Where that is not possible it is still safe to
% find out whether the choice point leads anywhere, since any use of a closed stream throws.
'$then_close'(Goal, Cleanup, Streams) :-
    call_nth('$exit'(Goal, Ball, Choices), N),
    (   N > 1, \+ maplist(is_stream, Streams) -> '$cleaned_up_too_soon'
    ;   Choices == none -> !, '$clean_up'(Ball, Cleanup)
    ;   maplist('$suspend_stream', Streams, Closed), ignore(Cleanup),
        ( true ; maplist('$resume_stream', Closed), fail )
    ).
'$then_close'(_, Cleanup, Streams) :-
    ( maplist(is_stream, Streams) -> ignore(Cleanup) ; forall(( member(S, Streams), is_stream(S) ), close(S)) ),
    fail.

'$exit'(Goal, Ball, Choices) :-
    '$choice'(Before), catch(Goal, Ball, true), '$choice'(After), ( Before == After -> Choices = none ; Choices = some ).

'$clean_up'(Ball, Cleanup) :- ( var(Ball) -> ignore(Cleanup) ; ignore(catch(Cleanup, _, true)), throw(Ball) ).

% The streams of a cleanup that does nothing but close them.
'$closes'(close(S), [S|Rest], Rest).
'$closes'(close(S, _), [S|Rest], Rest).
'$closes'((A , B), Streams, Rest) :-
    nonvar(A), nonvar(B),
    (   A = flush_output(S), B == close(S) -> Streams = [S|Rest]
    ;   '$closes'(A, Streams, More), '$closes'(B, More, Rest)
    ).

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
