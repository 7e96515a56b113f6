% Smaller predicates that only SWI-Prolog or only GNU Prolog has.

% Nothing can be delayed, so the answer must be known already.
dif(X, Y) :-
    (   ?=(X, Y) -> X \== Y
    ;   throw(error(instantiation_error, context(dif/2, 'constraints are not supported: call it once its arguments are bound')))
    ).

option(Option, Options) :-
    Option =.. [Name, Value], General =.. [Name, Found],
    ( memberchk(General, Options) -> true ; memberchk(Name = Found, Options) ), Value = Found.
option(Option, Options, Default) :-
    Option =.. [Name, Value], General =.. [Name, Found], ( option(General, Options) -> Value = Found ; Value = Default ).

divmod(X, Y, Quotient, Remainder) :- Quotient is X div Y, Remainder is X mod Y.
copy_term(Term, Copy, []) :- copy_term(Term, Copy).
mapargs(G, Term, New) :- Term =.. [Name|Xs], maplist(G, Xs, Ys), New =.. [Name|Ys].
atomics_to_string(List, String) :- atomic_list_concat(List, String).
catch_with_backtrace(Goal, Ball, Recovery) :- catch(Goal, Ball, Recovery).
group_by(By, Template, Goal, Bag) :-
    term_variables(By-Template, Kept), term_variables(Kept-Goal, All), append(Kept, Others, All), bagof(Template, Others^Goal, Bag).
contains_term(Part, Term) :- sub_term(Part, Term), !.
free_of_term(Part, Term) :- \+ sub_term(Part, Term).
maybe(Probability) :- random_float < Probability.
get_flag(Key, Value) :- flag(Key, Value, Value).
set_flag(Key, Value) :- flag(Key, _, Value).
get_single_char(Code) :- get_code(user_input, Code).
prompt('', _).
prompt1(Text) :- write(Text), flush_output.

writef(Format) :- writef(Format, []).
writef(Format, Arguments) :- text_to_string(Format, Atom), atom_chars(Atom, Chars), '$writef'(Chars, Arguments).

'$writef'([], _).
'$writef'([C|Cs], Arguments) :-
    (   C == '%', Cs = [How|Rest], memberchk(How-Format, [w-'~w', d-'~w', p-'~p', q-'~q', s-'~s']), Arguments = [X|Xs]
    ->  format(Format, [X]), '$writef'(Rest, Xs)
    ;   C == (\), Cs = [Escape|Rest], memberchk(Escape, [n, l]) -> nl, '$writef'(Rest, Arguments)
    ;   put_char(C), '$writef'(Cs, Arguments)
    ).

read_stream_to_codes(Stream, Codes) :-
    get_code(Stream, C), ( C < 0 -> Codes = [] ; Codes = [C|Rest], read_stream_to_codes(Stream, Rest) ).
read_string(Stream, Length, String) :- '$read_codes'(Length, Stream, Codes), atom_codes(String, Codes), ignore(length(Codes, Length)).
read_string(Stream, Separators, Pad, Separator, String) :-
    string_codes(Separators, Stops), '$read_until'(Stream, Stops, Separator, Codes), split_string(Codes, '', Pad, [String]).
read_file_to_codes(File, Codes, _) :- '$from_file'(File, Stream, read_stream_to_codes(Stream, Codes)).
read_file_to_string(File, String, _) :- read_file_to_codes(File, Codes, []), atom_codes(String, Codes).
read_file_to_terms(File, Terms, _) :- '$from_file'(File, Stream, '$read_terms'(Stream, Terms)).

'$from_file'(File, Stream, Goal) :- '$once_cleanup'(open(File, read, Stream), Goal, close(Stream)).

'$read_codes'(Most, Stream, Codes) :-
    (   var(Most) -> read_stream_to_codes(Stream, Codes)
    ;   Most > 0, get_code(Stream, C), C >= 0 -> Codes = [C|Rest], Left is Most - 1, '$read_codes'(Left, Stream, Rest)
    ;   Codes = []
    ).

'$read_until'(Stream, Stops, Stop, Codes) :-
    get_code(Stream, C),
    ( memberchk(C, [-1|Stops]) -> Stop = C, Codes = [] ; Codes = [C|Rest], '$read_until'(Stream, Stops, Stop, Rest) ).

'$read_terms'(Stream, Terms) :-
    read(Stream, Term), ( Term == end_of_file -> Terms = [] ; Terms = [Term|Rest], '$read_terms'(Stream, Rest) ).

list(List) :- is_list(List).
list_or_partial_list(List) :- '$skip_to'(List, _).
partial_list(List) :- '$skip'(List, 0, _, End), var(End).
g_inc(Name) :- g_inc(Name, _).
g_inc(Name, New) :- g_read(Name, Old), New is Old + 1, g_assign(Name, New).
g_dec(Name) :- g_dec(Name, _).
g_dec(Name, New) :- g_read(Name, Old), New is Old - 1, g_assign(Name, New).
write_to_codes(Codes, Term) :- format(codes(Codes), '~w', [Term]).
write_to_chars(Chars, Term) :- format(chars(Chars), '~w', [Term]).
format_to_codes(Codes, Format, Arguments) :- format(codes(Codes), Format, Arguments).
format_to_chars(Chars, Format, Arguments) :- format(chars(Chars), Format, Arguments).
read_from_codes(Codes, Term) :- read_term_from_atom(Codes, Term, []).
read_from_chars(Chars, Term) :- read_term_from_atom(Chars, Term, []).
argument_list([]).
