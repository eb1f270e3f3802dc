(* Written by DoobSynth from branches.doob. *)

require import AllCore IntDiv Distr DBool DInterval.

(* A sample that is drawn only where g holds. *)
op when ['a] (g : bool) (d : 'a distr) : 'a distr = if g then d else dunit witness.
lemma when_supp ['a] (g : bool) (d : 'a distr) (v : 'a) : v \in when g d => g => v \in d.
proof. by rewrite /when; case: g. qed.

op draw_uniform_integer (a : int) (b : int) : int distr = dinter a b.
lemma draw_uniform_integer_supp (g : bool) (a : int) (b : int) (result : int) :
  result \in when g (draw_uniform_integer a b) => g =>
  a <= result /\ result <= b.
proof.
move=> h hg; have := when_supp _ _ _ h hg; clear h.
by rewrite /draw_uniform_integer supp_dinter; smt().
qed.

op draw_coin (p : real) : bool distr = Biased.dbiased p.
lemma draw_coin_supp (g : bool) (p : real) (result : bool) :
  result \in when g (draw_coin p) => g =>
  if result then 0%r < p else p < 1%r.
proof.
move=> h hg; have := when_supp _ _ _ h hg; clear h.
by rewrite /draw_coin /support Biased.dbiased1E /Biased.clamp; smt().
qed.

module M = {
  var n, t, x, flat, room, k, z, drawn : int
  var coin_2, coin, taken : bool

  proc main() : unit = {
    M.t <- 0;
    M.x <- 0;
    M.flat <- 0;
    while (M.x < M.n) {
      M.t <- M.t + 1;
      M.taken <- 0 < M.x;
      if (M.taken) {
        M.room <- M.n - M.x;
      }
      M.drawn <$ when M.taken (draw_uniform_integer 1 (M.x * (if M.x <= M.room then 1 else 0) + M.room * (if M.room < M.x then 1 else 0)));
      M.coin_2 <$ when M.taken (draw_coin (1%r / 2%r));
      if (M.taken) {
        M.k <- M.drawn;
        M.x <- M.x + M.k;
      }
      M.coin <$ when (M.taken /\ !M.coin_2) (draw_coin (1%r / 2%r));
      if (M.taken) {
        if (!M.coin_2) {
          if (M.coin) {
            M.z <- 1;
          } else {
            M.z <- 0;
          }
          M.flat <- M.flat + M.z;
        }
      } else {
        M.x <- 1;
      }
    }
  }
}.

(* Holds at each test of the guard of loop 1. *)
op inv_1 (x : int) (n : int) (flat : int) (t : int) : bool =
  0 <= x /\ x <= n /\ 0 <= flat /\ flat <= t.

(* The hint on line 17. *)
lemma hint_1 : hoare [M.main :
  0 < M.n
  ==>
  M.x = M.n /\ M.flat <= M.t].
proof.
proc.
auto; (while (0 < M.n /\ inv_1 M.x M.n M.flat M.t); [
  auto => />; do ? ((move=> /draw_uniform_integer_supp ?) || (move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
|
  auto => />; do ? ((move=> /draw_uniform_integer_supp ?) || (move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
]).
qed.

(* The hint on line 18. *)
lemma hint_2 : hoare [M.main :
  0 < M.n
  ==>
  M.x = 0].
proof.
proc.
auto; (while (0 < M.n /\ inv_1 M.x M.n M.flat M.t); [
  auto => />; do ? ((move=> /draw_uniform_integer_supp ?) || (move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
|
  auto => />; do ? ((move=> /draw_uniform_integer_supp ?) || (move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
]).
qed.

(* Checksum 527a136a. DoobSynth asks before it replaces an edited file. *)
