% Who owns the zebra, and who drinks water?   pek run examples/zebra.pl -g 'zebra(Owner, Drinker)'
% A house is h(Colour, Nation, Pet, Drink, Smoke).

zebra(Owner, Drinker) :-
    Street = [h(_, norwegian, _, _, _), _, h(_, _, _, milk, _), _, _],
    lives(h(red, english, _, _, _), Street),
    lives(h(_, spanish, dog, _, _), Street),
    lives(h(green, _, _, coffee, _), Street),
    lives(h(_, ukrainian, _, tea, _), Street),
    left_of(h(ivory, _, _, _, _), h(green, _, _, _, _), Street),
    lives(h(_, _, snails, _, old_gold), Street),
    lives(h(yellow, _, _, _, kools), Street),
    beside(h(_, _, _, _, chesterfield), h(_, _, fox, _, _), Street),
    beside(h(_, _, _, _, kools), h(_, _, horse, _, _), Street),
    lives(h(_, _, _, orange_juice, lucky_strike), Street),
    lives(h(_, japanese, _, _, parliament), Street),
    beside(h(_, norwegian, _, _, _), h(blue, _, _, _, _), Street),
    lives(h(_, Owner, zebra, _, _), Street),
    lives(h(_, Drinker, _, water, _), Street).

lives(House, [House|_]).
lives(House, [_|Houses]) :- lives(House, Houses).

left_of(Left, Right, [Left, Right|_]).
left_of(Left, Right, [_|Houses]) :- left_of(Left, Right, Houses).

beside(A, B, Street) :- ( left_of(A, B, Street) ; left_of(B, A, Street) ).
