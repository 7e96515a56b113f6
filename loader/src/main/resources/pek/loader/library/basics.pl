% The nonterminals of SWI-Prolog's library(dcg/basics) and library(dcg/high_order), over codes.

eos([], []).
remainder(Rest, Rest, []).
eol(S0, S) :- ( S0 = [10|Rest] -> S = Rest ; S0 = [13, 10|Rest] -> S = Rest ; eos(S0, S) ).

string([], S, S).
string([C|Cs], [C|S0], S) :- string(Cs, S0, S).
string_without(Stops, Codes, S0, S) :-
    ( atom(Stops), Stops \== [] -> atom_codes(Stops, List) ; List = Stops ), '$span'(none_of(List), Codes, S0, S).

blank([C|S], S) :- '$in_class'(space, C).
white([C|S], S) :- '$in_class'(white, C).
nonblank(C, [C|S], S) :- '$in_class'(graph, C).
digit(C, [C|S], S) :- '$in_class'(digit, C).
blanks(S0, S) :- '$span'(space, _, S0, S).
whites(S0, S) :- '$span'(white, _, S0, S).
nonblanks(Codes, S0, S) :- '$span'(graph, Codes, S0, S).
digits(Codes, S0, S) :- '$span'(digit, Codes, S0, S).
blanks_to_nl(S0, S) :- ( eol(S0, Rest) -> S = Rest ; blank(S0, S1), blanks_to_nl(S1, S) ).
alpha_to_lower(Lower, [C|S], S) :-
    (   var(C) -> C = Lower
    ;   code_type(C, alpha), char_code(Char, C), downcase_atom(Char, Small), char_code(Small, Lower)
    ).
prolog_var_name(Name, [C|S0], S) :-
    ( C == 0'_ -> true ; '$in_class'(upper, C) ), '$span'(csym, Codes, S0, S), atom_codes(Name, [C|Codes]).
csym(C, [C|S], S) :- '$in_class'(csym, C).

% The longest run of codes of a class.
'$span'(Class, Codes, S0, S) :-
    (   ( nonvar(S0) ; nonvar(Codes) ), S0 = [C|S1], Codes = [C|More], '$in_class'(Class, C) -> '$span'(Class, More, S1, S)
    ;   Codes = [], S = S0
    ).

'$in_class'(Class, C) :-
    nonvar(C),
    (   Class == digit -> integer(C), C >= 0'0, C =< 0'9
    ;   Class = none_of(Stops) -> \+ memberchk(C, Stops)
    ;   code_type(C, Class)
    ).

atom(Atom, S0, S) :- nonvar(Atom), '$emit'('~w', Atom, S0, S).
integer(N, S0, S) :-
    (   nonvar(N), var(S0) -> '$emit'('~d', N, S0, S)
    ;   '$signed_digits'(Codes, [], S0, S), number_codes(N, Codes)
    ).
float(X, S0, S) :- ( nonvar(X), var(S0) -> '$emit'('~w', X, S0, S) ; number(N, S0, S), X is float(N) ).
number(N, S0, S) :-
    (   nonvar(N), var(S0) -> '$emit'('~w', N, S0, S)
    ;   '$signed_digits'(Codes, Fraction, S0, S1),
        ( S1 = [0'.|S2], '$some_digits'(Decimals, Exponent, S2, S3) -> Fraction = [0'.|Decimals] ; Fraction = Exponent, S3 = S1 ),
        (   S3 = [E|S4], memberchk(E, "eE"), '$signed_digits'(Power, [], S4, S5) -> Exponent = [0'e|Power], S = S5
        ;   Exponent = [], S = S3
        ),
        atom_codes(Text, Codes), atom_number(Text, N)
    ).

'$emit'(Format, X, S0, S) :- format(codes(S0, S), Format, [X]).

'$signed_digits'(Codes, Tail, S0, S) :-
    (   S0 = [0'-|S1] -> Codes = [0'-|Digits]
    ;   S0 = [0'+|S1] -> Codes = Digits
    ;   S1 = S0, Codes = Digits
    ),
    '$some_digits'(Digits, Tail, S1, S).

'$some_digits'([D|Codes], Tail, S0, S) :- digit(D, S0, S1), digits(Ds, S1, S), append(Ds, Tail, Codes).

xdigit(Weight, [C|S], S) :- code_type(C, xdigit(Weight)).
xdigits(Weights, S0, S) :- ( xdigit(W, S0, S1) -> Weights = [W|Ws], xdigits(Ws, S1, S) ; Weights = [], S = S0 ).
xinteger(N, S0, S) :-
    ( nonvar(N), var(S0) -> '$emit'('~16r', N, S0, S) ; xdigits([W|Ws], S0, S), foldl('$hexadecimal', Ws, W, N) ).

'$hexadecimal'(Weight, N0, N) :- N is N0 * 16 + Weight.

optional(Match, Default, S0, S) :- ( phrase(Match, S0, S1) -> S = S1 ; phrase(Default, S0, S) ).

sequence(Item, [X|Xs], S0, S) :- call(Item, X, S0, S1), sequence(Item, Xs, S1, S).
sequence(_, [], S, S).
sequence(Item, Separator, [X|Xs], S0, S) :-
    call(Item, X, S0, S1),
    ( phrase(Separator, S1, S2), Xs = [_|_] -> sequence(Item, Separator, Xs, S2, S) ; Xs = [], S = S1 ).
sequence(_, _, [], S, S).
sequence(Open, Item, Separator, Close, Xs, S0, S) :-
    phrase(Open, S0, S1), sequence(Item, Separator, Xs, S1, S2), phrase(Close, S2, S), !.

phrase_from_file(Body, File) :- read_file_to_codes(File, Codes, []), phrase(Body, Codes).
