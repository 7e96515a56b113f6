% The rule of the paper's Figure 5.1, with a family of our own.
%   pek grim examples/grim/cousin.pl -g 'cousin(X, Y)'

cousin(X, Y) :- father(F, X), sister(S, F), mother(S, Y).

father(taro, ichiro).
father(taro, yuki).
father(jiro, ken).

sister(hanako, taro).
sister(hanako, jiro).
sister(keiko, taro).

mother(hanako, mari).
mother(hanako, shin).
mother(keiko, aya).
