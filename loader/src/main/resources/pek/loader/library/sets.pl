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
ord_union(Xs, Ys, Zs, New) :- ord_union(Xs, Ys, Zs), ord_subtract(Ys, Xs, New).
ord_seteq(Xs, Ys) :- Xs == Ys.
ord_selectchk(X, Set, Rest) :- ord_memberchk(X, Set), ord_del_element(Set, X, Rest).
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

get_assoc(Key, Tree, Old, New, Value) :- get_assoc(Key, Tree, Old), '$put'(Tree, Key, Value, New).
is_assoc(Tree) :- nonvar(Tree), '$height'(Tree, _).

map_assoc(G, Tree) :- assoc_to_values(Tree, Values), maplist(G, Values).
map_assoc(G, Tree, New) :- '$map_assoc'(Tree, G, New).

'$map_assoc'(t, _, t).
'$map_assoc'(t(K, V, H, L, R), G, t(K, W, H, L1, R1)) :- '$map_assoc'(L, G, L1), call(G, V, W), '$map_assoc'(R, G, R1).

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

% A priority queue is heap(Size, Tree), where a skew heap is nil or t(Priority, Key, Left, Right).
empty_heap(heap(0, nil)).
singleton_heap(heap(1, t(Priority, Key, nil, nil)), Priority, Key).
heap_size(heap(Size, _), Size).
min_of_heap(heap(_, t(Priority, Key, _, _)), Priority, Key).
add_to_heap(Heap, Priority, Key, New) :- singleton_heap(One, Priority, Key), merge_heaps(Heap, One, New).
get_from_heap(heap(N, t(Priority, Key, L, R)), Priority, Key, heap(M, Tree)) :- M is N - 1, '$meld'(L, R, Tree).
merge_heaps(heap(M, A), heap(N, B), heap(Size, Tree)) :- Size is M + N, '$meld'(A, B, Tree).
list_to_heap(Pairs, Heap) :- foldl('$add_pair', Pairs, heap(0, nil), Heap).
heap_to_list(Heap, Pairs) :-
    ( get_from_heap(Heap, Priority, Key, Rest) -> Pairs = [Priority-Key|More], heap_to_list(Rest, More) ; Pairs = [] ).

'$add_pair'(Priority-Key, Heap, New) :- add_to_heap(Heap, Priority, Key, New).

'$meld'(nil, Tree, Tree).
'$meld'(t(P, K, L, R), Other, Tree) :-
    (   Other = t(Q, _, _, _), Q @< P -> '$meld'(Other, t(P, K, L, R), Tree)
    ;   Other == nil -> Tree = t(P, K, L, R)
    ;   Tree = t(P, K, Melded, L), '$meld'(R, Other, Melded)
    ).
