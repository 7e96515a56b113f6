% Figure 7 of the CAM paper, for n = 20. The last clause unifies two terms that have 2^19 leaves each
% when they are written out, and only 20 distinct subterms. Compare the times of these two:
%   pek run examples/figure7.pl -g 'p1(g(X1, X1))'
%   pek run examples/figure7.pl -g 'p1(g(X1, X1))' --cam

p1(X) :- p2(g(X, X)).
p2(X) :- p3(g(X, X)).
p3(X) :- p4(g(X, X)).
p4(X) :- p5(g(X, X)).
p5(X) :- p6(g(X, X)).
p6(X) :- p7(g(X, X)).
p7(X) :- p8(g(X, X)).
p8(X) :- p9(g(X, X)).
p9(X) :- p10(g(X, X)).
p10(X) :- p11(g(X, X)).
p11(X) :- p12(g(X, X)).
p12(X) :- p13(g(X, X)).
p13(X) :- p14(g(X, X)).
p14(X) :- p15(g(X, X)).
p15(X) :- p16(g(X, X)).
p16(X) :- p17(g(X, X)).
p17(X) :- p18(g(X, X)).
p18(X) :- p19(g(X, X)).
p19(X) :- p20(g(Y, Y), X).
p20(Y, X) :- p21(g(Y, Y), X).
p21(Y, X) :- p22(g(Y, Y), X).
p22(Y, X) :- p23(g(Y, Y), X).
p23(Y, X) :- p24(g(Y, Y), X).
p24(Y, X) :- p25(g(Y, Y), X).
p25(Y, X) :- p26(g(Y, Y), X).
p26(Y, X) :- p27(g(Y, Y), X).
p27(Y, X) :- p28(g(Y, Y), X).
p28(Y, X) :- p29(g(Y, Y), X).
p29(Y, X) :- p30(g(Y, Y), X).
p30(Y, X) :- p31(g(Y, Y), X).
p31(Y, X) :- p32(g(Y, Y), X).
p32(Y, X) :- p33(g(Y, Y), X).
p33(Y, X) :- p34(g(Y, Y), X).
p34(Y, X) :- p35(g(Y, Y), X).
p35(Y, X) :- p36(g(Y, Y), X).
p36(Y, X) :- p37(g(Y, Y), X).
p37(Y, X) :- p38(g(Y, Y), X).
p38(Y, X) :- p39(Y, X).
p39(X, X).
