% Ordered sets, and association lists as AVL trees.

list_to_ord_set(List, Set) :- sort(List, Set).
ord_empty([]).
is_ordset(Set) :- is_list(Set), sort(Set, Sorted), Set == Sorted.

ord_memberchk(X, [Y|Ys]) :- ( X == Y -> true ; X @> Y, ord_memberchk(X, Ys) ).
ord_add_element(Set, X, Larger) :- ord_union(Set, [X], Larger).
ord_insert(Set, X, Larger) :- ord_union(Set, [X], Larger).
ord_del_element(Set, X, Smaller) :- ord_subtract(Set, [X], Smaller).
ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).
ord_union(Xs, Ys, Zs) :- '$combine'(Xs, Ys, keep(yes, yes, yes), Zs).
ord_intersection(Xs, Ys, Zs) :- '$combine'(Xs, Ys, keep(no, yes, no), Zs).
ord_subtract(Xs, Ys, Zs) :- '$combine'(Xs, Ys, keep(yes, no, no), Zs).
ord_symdiff(Xs, Ys, Zs) :- '$combine'(Xs, Ys, keep(yes, no, yes), Zs).
ord_subset(Xs, Ys) :- ord_subtract(Xs, Ys, []).
ord_disjoint(Xs, Ys) :- ord_intersection(Xs, Ys, []).
ord_intersect(Xs, Ys) :- \+ ord_disjoint(Xs, Ys).

% keep(Left, Both, Right) says which elements belong to the result, by where they are found.
'$combine'([], Ys, keep(_, _, Right), Zs) :- ( Right == yes -> Zs = Ys ; Zs = [] ).
'$combine'([X|Xs], Ys, Keep, Zs) :-
    (   Ys = [Y|_]
    ->  '$compare'(Order, X, Y), '$advance'(Order, [X|Xs], Ys, Keep, Kept, Z, Xs1, Ys1),
        ( Kept == yes -> Zs = [Z|More] ; Zs = More ),
        '$combine'(Xs1, Ys1, Keep, More)
    ;   Keep = keep(yes, _, _) -> Zs = [X|Xs]
    ;   Zs = []
    ).

'$advance'(<, [X|Xs], Ys, keep(Kept, _, _), Kept, X, Xs, Ys).
'$advance'(=, [X|Xs], [_|Ys], keep(_, Kept, _), Kept, X, Xs, Ys).
'$advance'(>, Xs, [Y|Ys], keep(_, _, Kept), Kept, Y, Xs, Ys).

% A tree is t, or t(Key, Value, Height, Left, Right).
empty_assoc(t).

get_assoc(Key, t(K, V, _, Left, Right), Value) :-
    '$compare'(Order, Key, K),
    (   Order == (=) -> Value = V
    ;   Order == (<) -> get_assoc(Key, Left, Value)
    ;   get_assoc(Key, Right, Value)
    ).

put_assoc(Key, Tree, Value, New) :- ( var(Tree) -> '$wrong'(assoc, Tree, put_assoc/4) ; '$put'(Tree, Key, Value, New) ).

'$put'(t, Key, Value, t(Key, Value, 1, t, t)).
'$put'(t(K, V, H, L, R), Key, Value, Tree) :-
    '$compare'(Order, Key, K),
    (   Order == (=) -> Tree = t(K, Value, H, L, R)
    ;   Order == (<) -> '$put'(L, Key, Value, L1), '$balance'(K, V, L1, R, Tree)
    ;   '$put'(R, Key, Value, R1), '$balance'(K, V, L, R1, Tree)
    ).

del_assoc(Key, t(K, V, _, L, R), Value, Tree) :-
    '$compare'(Order, Key, K),
    (   Order == (<) -> del_assoc(Key, L, Value, L1), '$balance'(K, V, L1, R, Tree)
    ;   Order == (>) -> del_assoc(Key, R, Value, R1), '$balance'(K, V, L, R1, Tree)
    ;   Value = V, ( del_min_assoc(R, K1, V1, R1) -> '$balance'(K1, V1, L, R1, Tree) ; Tree = L )
    ).

del_min_assoc(Tree, Key, Value, Rest) :- min_assoc(Tree, Key, Value), del_assoc(Key, Tree, _, Rest).
del_max_assoc(Tree, Key, Value, Rest) :- max_assoc(Tree, Key, Value), del_assoc(Key, Tree, _, Rest).
min_assoc(t(K, V, _, L, _), Key, Value) :- ( L == t -> Key = K, Value = V ; min_assoc(L, Key, Value) ).
max_assoc(t(K, V, _, _, R), Key, Value) :- ( R == t -> Key = K, Value = V ; max_assoc(R, Key, Value) ).

'$balance'(K, V, L, R, Tree) :-
    '$height'(L, HL), '$height'(R, HR),
    (   HL > HR + 1
    ->  L = t(K1, V1, _, A, B),
        (   '$taller'(B, A) -> B = t(K2, V2, _, C, D), '$node'(K1, V1, A, C, L1)
        ;   K2 = K1, V2 = V1, L1 = A, D = B
        ),
        '$node'(K, V, D, R, R1), '$node'(K2, V2, L1, R1, Tree)
    ;   HR > HL + 1
    ->  R = t(K1, V1, _, A, B),
        (   '$taller'(A, B) -> A = t(K2, V2, _, C, D), '$node'(K1, V1, D, B, R1)
        ;   K2 = K1, V2 = V1, R1 = B, C = A
        ),
        '$node'(K, V, L, C, L1), '$node'(K2, V2, L1, R1, Tree)
    ;   H is max(HL, HR) + 1, Tree = t(K, V, H, L, R)
    ).

'$node'(K, V, L, R, t(K, V, H, L, R)) :- '$height'(L, HL), '$height'(R, HR), H is max(HL, HR) + 1.
'$taller'(A, B) :- '$height'(A, HA), '$height'(B, HB), HA > HB.

'$height'(t, 0).
'$height'(t(_, _, H, _, _), H).

list_to_assoc(Pairs, Tree) :- foldl('$put_pair', Pairs, t, Tree).
ord_list_to_assoc(Pairs, Tree) :- list_to_assoc(Pairs, Tree).

'$put_pair'(Key-Value, Tree, New) :- '$put'(Tree, Key, Value, New).

assoc_to_list(Tree, Pairs) :- '$in_order'(Tree, Pairs, []).
assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).
gen_assoc(Key, Tree, Value) :- assoc_to_list(Tree, Pairs), member(Key-Value, Pairs).

'$in_order'(t, Pairs, Pairs).
'$in_order'(t(K, V, _, L, R), Pairs, Tail) :- '$in_order'(L, Pairs, [K-V|More]), '$in_order'(R, More, Tail).
