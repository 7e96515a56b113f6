% Runs cases on any of the three systems, and gives them something to work on.

try(N, Variables, Goal) :-
    catch(findall(Variables, Goal, Outcome), Ball, thrown(Ball, Outcome)),
    set_input(user_input), set_output(user_output),
    nl, writeq(outcome(N, Outcome)), nl.

% The messages of syntax errors and the numbers of streams are each system's own.
thrown(error(syntax_error(_), _), throws(syntax_error)) :- !.
thrown(error(permission_error(Action, Kind, '$stream'(_)), _), throws(permission_error(Action, Kind, stream))) :- !.
thrown(error(existence_error(stream, '$stream'(_)), _), throws(existence_error(stream, stream))) :- !.
thrown(error(Formal, _), throws(Formal)) :- !.
thrown(Ball, throws(ball(Ball))).

try_file(File) :-
    open(File, read, Stream),
    repeat,
    catch(read(Stream, Term), error(syntax_error(_), _), fail),
    ( Term = (case(N, Variables) :- Goal) -> try(N, Variables, Goal), fail ; ! ),
    close(Stream),
    fail.

% Runs a goal once with the scratch file as current input or output, under the alias s.
with(Mode, Options, Goal) :-
    scratch(File),
    open(File, Mode, Stream, [alias(s)|Options]),
    ( Mode == read -> set_input(Stream) ; set_output(Stream) ),
    ( catch(Goal, Ball, true) -> Succeeded = true ; Succeeded = fail ),
    set_input(user_input), set_output(user_output),
    catch(close(Stream), _, true),
    ( nonvar(Ball) -> throw(Ball) ; Succeeded ).

in(Text, Goal) :- in(Text, [], Goal).
in(Text, Options, Goal) :- with(write, [], write(Text)), with(read, Options, Goal).
bytes_in(Bytes, Goal) :- with(write, [type(binary)], put_bytes(Bytes)), with(read, [type(binary), eof_action(error)], Goal).
out(Goal, Text) :- with(write, [], Goal), with(read, [], rest(get_code, Codes)), atom_codes(Text, Codes).
bytes_out(Goal, Bytes) :- with(write, [type(binary)], Goal), with(read, [type(binary)], rest(get_byte, Bytes)).

put_bytes([]).
put_bytes([Byte|Bytes]) :- put_byte(Byte), put_bytes(Bytes).

rest(Get, List) :- call(Get, Next), ( Next =:= -1 -> List = [] ; List = [Next|More], rest(Get, More) ).

% Runs a goal once under a flag's value.
under(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Old), set_prolog_flag(Flag, Value),
    ( catch(Goal, Ball, true) -> Succeeded = true ; Succeeded = fail ),
    set_prolog_flag(Flag, Old),
    ( nonvar(Ball) -> throw(Ball) ; Succeeded ).

% Runs a goal once as the peer would with no flag set. The peers do not have these flags, or
% mean something else by them.
strictly(Goal) :- on_pek(iso, true, Goal).
as_swi(Goal) :- on_pek(emulated_dialect, swi, Goal).
on_pek(Flag, Value, Goal) :- ( current_prolog_flag(dialect, pek) -> under(Flag, Value, Goal) ; once(Goal) ).

parse(Body, Text, Rest) :- atom_codes(Text, Codes), phrase(Body, Codes, Left), atom_codes(Rest, Left).

:- dynamic(legs/2).
legs(spider, 8).
legs(X, 6) :- insect(X).

insect(ant).
insect(bee).

age(ann, 11).
age(bob, 8).
age(cy, 11).

shape(1, f(_)).
shape(2, g(_)).
shape(3, f(_)).

double(X, Y) :- Y is 2 * X.
add(X, Y, Z) :- Z is X + Y.
even(X) :- X mod 2 =:= 0.
by_length(Order, X, Y) :- atom_length(X, A), atom_length(Y, B), compare(Order, A, B).

:- dynamic(listed/2).
listed(X, _) :- ( X > 1 -> true ; \+ insect(X), fail ), add(X, 'B c', [1, 2|_]).
listed(a, b).
