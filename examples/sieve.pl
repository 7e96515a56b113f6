% The sieve of Eratosthenes on a list.   pek run examples/sieve.pl -g 'primes(100, Ps)'

primes(Limit, Primes) :- from_to(2, Limit, Numbers), sift(Numbers, Limit, Primes).

from_to(Low, High, Numbers) :-
    (   Low > High
    ->  Numbers = []
    ;   Numbers = [Low|Rest], Next is Low + 1, from_to(Next, High, Rest)
    ).

sift([], _, []).
sift([P|Numbers], Limit, [P|Primes]) :-
    (   P > Limit // P
    ->  Primes = Numbers
    ;   strike(Numbers, P, Left), sift(Left, Limit, Primes)
    ).

strike([], _, []).
strike([N|Numbers], P, Left) :-
    ( N mod P =:= 0 -> Left = Rest ; Left = [N|Rest] ),
    strike(Numbers, P, Rest).
