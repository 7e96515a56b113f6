% Streams, Edinburgh input and output, and the printing that calls goals.

stream_property(Stream, Property) :- '$stream_properties'(Stream, Property, Pairs), '$member'(Pairs, Stream-Property).

see(Source) :- '$edinburgh'(Source, read, user_input, Stream), set_input(Stream).
tell(Sink) :- '$edinburgh'(Sink, write, user_output, Stream), set_output(Stream).
append(Sink) :- '$edinburgh'(Sink, append, user_output, Stream), set_output(Stream).
seeing(Source) :- current_input(Stream), '$edinburgh_name'(Stream, user_input, Source).
telling(Sink) :- current_output(Stream), '$edinburgh_name'(Stream, user_output, Sink).
seen :- current_input(Stream), close(Stream), set_input(user_input).
told :- current_output(Stream), close(Stream), set_output(user_output).

'$edinburgh'(Name, Mode, User, Stream) :-
    (   Name == user -> Stream = User
    ;   is_stream(Name) -> Stream = Name
    ;   atom(Name), stream_property(Stream, file_name(Name)), stream_property(Stream, mode(Mode)) -> true
    ;   open(Name, Mode, Stream)
    ).

'$edinburgh_name'(Stream, User, Name) :- ( stream_property(Stream, alias(User)) -> Name = user ; Name = Stream ).

get(Code) :- current_input(Stream), get(Stream, Code).
get(Stream, Code) :- get_code(Stream, Next), ( Next >= 0, Next =< 32 -> get(Stream, Code) ; Code = Next ).
skip(Char) :- current_input(Stream), skip(Stream, Char).
skip(Stream, Char) :- '$code'(Char, Code), repeat, get_code(Stream, Next), ( Next =:= Code ; Next < 0 ), !.
put(Char) :- '$code'(Char, Code), put_code(Code).
put(Stream, Char) :- '$code'(Char, Code), put_code(Stream, Code).
tab(N) :- Count is max(N, 0), format('~*c', [Count, 32]).
tab(Stream, N) :- Count is max(N, 0), format(Stream, '~*c', [Count, 32]).

'$code'(Char, Code) :- ( atom(Char) -> char_code(Char, Code) ; Code is Char ).

read_line_to_codes(Stream, Codes) :- '$read_line'(Stream, Line), ( Line == -1 -> Codes = end_of_file ; atom_codes(Line, Found), Codes = Found ).
read_line_to_string(Stream, String) :- '$read_line'(Stream, Line), ( Line == -1 -> String = end_of_file ; String = Line ).

tmp_file_stream(Encoding, File, Stream) :-
    tmp_file(stream, File), ( Encoding == binary -> Option = type(binary) ; Option = encoding(Encoding) ),
    open(File, write, Stream, [Option]).

with_output_to(Sink, Goal) :-
    current_output(Old),
    '$open_capture'(New),
    '$once_cleanup'(set_output(New), '$capture'(Goal, New, Text), (close(New), set_output(Old))),
    '$deliver'(Sink, Text).

'$capture'(Goal, Stream, Text) :- call(Goal), '$captured'(Stream, Text).

% The host hands print/1,2 over if the program has a portray/1, and format/2,3 if it calls goals.
'$print'(Term) :- ( call(portray(Term)) -> true ; writeq(Term) ).
'$print'(Stream, Term) :- '$output_of'('$print'(Term), Text), write(Stream, Text).

'$format_calling'(Format, Arguments) :- current_output(Stream), '$format_calling'(Stream, Format, Arguments).
'$format_calling'(Sink, Format, Arguments) :-
    '$format_goals'(Format, Arguments, Goals), maplist('$output_of', Goals, Texts),
    '$format'(Sink, Format, Arguments, Texts).

'$output_of'(Goal, Text) :- with_output_to(atom(Text), (Goal -> true ; true)).
'$write_value'(Expression) :- Value is Expression, write(Value).

ansi_format(_, Format, Arguments) :- format(Format, Arguments).

print_message(Kind, Message) :-
    (   '$member'([error-error, warning-warning], Kind-Label)
    ->  (   nonvar(Message), Message = format(Format, Arguments) -> format(atom(Text), Format, Arguments)
        ;   format(atom(Text), '~q', [Message])
        ),
        format(user_error, '~w: ~w~n', [Label, Text])
    ;   true
    ).
