% Text. The host hands atom_concat/3 and sub_atom/5 over when they may have several solutions.

'$atom_concat'(Front, Back, Whole) :- sub_atom(Whole, 0, _, After, Front), sub_atom(Whole, _, After, 0, Back).

'$sub_atom'(Text, Before, Length, After, Part) :-
    '$text'(Text, Atom, N),
    (   nonvar(Part) -> '$text'(Part, Wanted, _), '$occurrence'(Atom, Wanted, 0, At), '$occurrences'(Atom, Wanted, At, Before)
    ;   nonvar(Before) -> Most is N - Before, between(0, Most, Length)
    ;   nonvar(Length) -> Most is N - Length, between(0, Most, Before)
    ;   nonvar(After) -> Most is N - After, between(0, Most, Before)
    ;   between(0, N, Before)
    ),
    sub_atom(Atom, Before, Length, After, Part).

'$occurrences'(Atom, Part, At, Before) :-
    From is At + 1,
    (   '$occurrence'(Atom, Part, From, Next) -> ( Before = At ; '$occurrences'(Atom, Part, Next, Before) )
    ;   Before = At
    ).

concat_atom(List, Atom) :- atomic_list_concat(List, Atom).
concat_atom(List, Separator, Atom) :- atomic_list_concat(List, Separator, Atom).
number_atom(Number, Atom) :- ( var(Atom) -> atom_number(Atom, Number) ; atom_codes(Atom, Codes), number_codes(Number, Codes) ).

atom_to_term(Atom, Term, Bindings) :- read_term_from_atom(Atom, Term, [variable_names(Bindings)]).

term_to_atom(Term, Atom) :-
    (   var(Atom) -> format(atom(Atom), '~q', [Term])
    ;   read_term_from_atom(Atom, Term, [])
    ).

write_to_atom(Atom, Term) :- format(atom(Atom), '~w', [Term]).
writeq_to_atom(Atom, Term) :- format(atom(Atom), '~q', [Term]).
format_to_atom(Atom, Format, Arguments) :- format(atom(Atom), Format, Arguments).
read_from_atom(Atom, Term) :- read_term_from_atom(Atom, Term, []).

% There is no string type: any text is taken for a string, and a string that is made is an atom.
string(_) :- fail.
term_string(Term, String) :- term_to_atom(Term, String).
atom_string(Atom, String) :- ( var(Atom) -> text_to_string(String, Atom) ; text_to_string(Atom, String) ).
string_to_atom(String, Atom) :- atom_string(Atom, String).
string_chars(String, Chars) :- ( var(String) -> text_to_string(Chars, String) ; text_to_string(String, Atom), atom_chars(Atom, Chars) ).
string_codes(String, Codes) :- ( var(String) -> text_to_string(Codes, String) ; text_to_string(String, Atom), atom_codes(Atom, Codes) ).
string_code(I, String, Code) :- I > 0, Before is I - 1, sub_string(String, Before, 1, _, Char), char_code(Char, Code).
string_concat(X, Y, Z) :- '$string'(X, A), '$string'(Y, B), '$string'(Z, C), atom_concat(A, B, C).
text_concat(X, Y, Z) :- string_concat(X, Y, Z).
sub_string(String, B, L, A, Sub) :- '$string'(String, Atom), '$string'(Sub, Part), sub_atom(Atom, B, L, A, Part).
number_string(Number, String) :-
    ( var(String) -> atom_number(String, Number) ; split_string(String, '', ' \t\n', [Atom]), atom_number(Atom, Number) ).

'$string'(Text, Atom) :- ( var(Text) -> Atom = Text ; text_to_string(Text, Atom) ).

normalize_space(Sink, Text) :-
    split_string(Text, ' \t\n\r', ' \t\n\r', Words), atomic_list_concat(Words, ' ', Atom), format(Sink, '~a', [Atom]).

char_type(Char, Type) :- '$character_type'(Char, Type, char).
code_type(Code, Type) :- '$character_type'(Code, Type, code).

'$character_type'(X, Type, Form) :-
    (   nonvar(Type), '$case'(Type, Other, Related, OtherCode, Inverse)
    ->  (   var(X), nonvar(Other) -> '$character'(Other, OtherCode, Form), functor(Inverse, Name, 1),
            Back =.. [Name, Code], '$char_type'(OtherCode, Back), '$character'(X, Code, Form)
        ;   '$each_character'(X, Code, Form), '$char_type'(Code, Related), '$character'(Other, OtherCode, Form)
        )
    ;   '$each_character'(X, Code, Form), '$char_type'(Code, Type)
    ).

'$case'(upper(X), X, upper(Code), Code, lower(_)).
'$case'(lower(X), X, lower(Code), Code, upper(_)).
'$case'(to_lower(X), X, to_lower(Code), Code, to_upper(_)).
'$case'(to_upper(X), X, to_upper(Code), Code, to_lower(_)).

% An unbound character ranges over Latin-1.
'$each_character'(X, Code, Form) :- ( var(X) -> between(0, 255, Code) ; true ), '$character'(X, Code, Form).

'$character'(X, Code, Form) :-
    (   integer(X) -> Code = X
    ;   var(X), Form == code -> X = Code
    ;   X == end_of_file -> Code = -1
    ;   nonvar(X), X = [Only] -> Code = Only
    ;   char_code(X, Code)
    ).

lower_upper(Lower, Upper) :- ( var(Lower) -> downcase_atom(Upper, Lower) ; upcase_atom(Lower, Upper) ).
