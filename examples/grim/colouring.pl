% Three colours for mainland Australia, so that neighbours differ.
%   pek grim examples/grim/colouring.pl -g 'australia(Map)'

australia([wa-WA, nt-NT, sa-SA, qld-QLD, nsw-NSW, vic-VIC]) :-
    differ(WA, NT), differ(WA, SA), differ(NT, SA),
    differ(NT, QLD), differ(SA, QLD),
    differ(QLD, NSW), differ(SA, NSW),
    differ(NSW, VIC), differ(SA, VIC).

differ(A, B) :- colour(A), colour(B), A \== B.

colour(red).
colour(green).
colour(blue).
