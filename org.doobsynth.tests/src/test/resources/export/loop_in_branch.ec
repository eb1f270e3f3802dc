(* Written by DoobSynth from loop_in_branch.doob. *)

require import AllCore IntDiv Distr DBool DInterval.

(* A sample that is drawn only where g holds. *)
op when ['a] (g : bool) (d : 'a distr) : 'a distr = if g then d else dunit witness.
lemma when_supp ['a] (g : bool) (d : 'a distr) (v : 'a) : v \in when g d => g => v \in d.
proof. by rewrite /when; case: g. qed.

op draw_coin (p : real) : bool distr = Biased.dbiased p.
lemma draw_coin_supp (g : bool) (p : real) (result : bool) :
  result \in when g (draw_coin p) => g =>
  if result then 0%r < p else p < 1%r.
proof.
move=> h hg; have := when_supp _ _ _ h hg; clear h.
by rewrite /draw_coin /support Biased.dbiased1E /Biased.clamp; smt().
qed.

module M = {
  var n, t, x, y, t_before, x_before : int
  var coin, coin_2, taken, hint_1_held : bool

  proc main() : unit = {
    M.hint_1_held <- true;
    M.t <- 0;
    M.coin <$ when true (draw_coin (1%r / 2%r));
    if (M.coin) {
      M.x <- 1;
    } else {
      M.x <- 0;
    }
    M.y <- 0;
    M.taken <- M.x = 0;
    M.t_before <- M.t;
    M.x_before <- M.x;
    while (M.taken /\ M.x < M.n) {
      M.t <- M.t + 1;
      M.coin_2 <$ when true (draw_coin (1%r / 2%r));
      if (M.coin_2) {
        M.x <- M.x + 1;
      }
    }
    if (M.taken) {
      M.hint_1_held <- M.hint_1_held /\ M.x = M.n;
    } else {
      M.y <- 5;
    }
    while (M.y < 2) {
      M.t <- M.t + 1;
      M.y <- M.y + 1;
    }
  }
}.

(* Holds at each test of the guard of loop 1. *)
op inv_1 (x : int) (n : int) (y : int) : bool =
  0 <= x /\ x <= n /\ y = 0.

(* Holds at each test of the guard of loop 2. *)
op inv_2 (x : int) (n : int) (y : int) : bool =
  (x = n /\ 0 <= y /\ y <= 2) \/ (x = 1 /\ y = 5).

(* The hint on line 11. *)
lemma hint_1 : hoare [M.main :
  0 < M.n
  ==>
  M.hint_1_held].
proof.
proc.
auto; (while (0 < M.n /\ M.hint_1_held /\ inv_2 M.x M.n M.y); [
  auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
|
  auto; (while (0 < M.n /\ M.hint_1_held /\ (if M.taken then (inv_1 M.x M.n M.y) else (M.t = M.t_before /\ M.x = M.x_before))); [
    auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
  |
    auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
  ])
]).
qed.

(* The hint on line 19. *)
lemma hint_2 : hoare [M.main :
  0 < M.n
  ==>
  M.x = M.n \/ M.y = 5].
proof.
proc.
auto; (while (0 < M.n /\ inv_2 M.x M.n M.y); [
  auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
|
  auto; (while (0 < M.n /\ (if M.taken then (inv_1 M.x M.n M.y) else (M.t = M.t_before /\ M.x = M.x_before))); [
    auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
  |
    auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
  ])
]).
qed.

(* The hint on line 20. *)
lemma hint_3 : hoare [M.main :
  0 < M.n
  ==>
  M.x = M.n].
proof.
proc.
auto; (while (0 < M.n /\ inv_2 M.x M.n M.y); [
  auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
|
  auto; (while (0 < M.n /\ (if M.taken then (inv_1 M.x M.n M.y) else (M.t = M.t_before /\ M.x = M.x_before))); [
    auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
  |
    auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
  ])
]).
qed.

(* Checksum 7c6f334e. DoobSynth asks before it replaces an edited file. *)
