(* Written by DoobSynth from names.doob. *)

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
  var v_L_2, v_L, t, v_left, v_admit, grosse, u441u447u435u442, coin, v_inv_1, v_result, v__x, x_prev1, v_floor, x, v_val, x_prev1_2 : int
  var theta : real
  var coin_2 : bool

  proc main() : unit = {
    M.t <- 0;
    M.v_left <- 0;
    M.v_admit <- 0;
    M.grosse <- 0;
    M.u441u447u435u442 <- 0;
    M.coin <- 0;
    M.v_inv_1 <- 0;
    M.v_result <- 0;
    M.v__x <- 0;
    M.x_prev1 <- 0;
    M.v_floor <- 0;
    M.x <- 0;
    while (M.v_left < M.v_L_2) {
      M.t <- M.t + 1;
      M.x_prev1_2 <- M.x;
      M.coin_2 <$ when true (draw_coin M.theta);
      if (M.coin_2) {
        M.v_val <- 1;
      } else {
        M.v_val <- 0;
      }
      M.v_left <- M.v_left + M.v_val;
      M.v_admit <- M.v_admit + 1;
      M.grosse <- M.grosse + 2;
      M.u441u447u435u442 <- M.u441u447u435u442 + 3;
      M.coin <- 1;
      M.v_inv_1 <- 2;
      M.v_result <- 3;
      M.v__x <- 4;
      M.x_prev1 <- 5;
      M.v_floor <- 6;
      M.x <- M.x_prev1_2 + 1;
    }
  }
}.

(* Holds at each test of the guard of loop 1. *)
op inv_1 (v_left : int) (v_L_2 : int) (v_admit : int) (t : int) (grosse : int) (u441u447u435u442 : int) (x : int) (coin : int) (v_inv_1 : int) (v_result : int) (v__x : int) (x_prev1 : int) (v_floor : int) : bool =
  v_left <= v_L_2 /\
  v_admit = t /\
  grosse = 2 * t /\
  u441u447u435u442 = 3 * t /\
  x = t /\
  (0 < v_left => coin + v_inv_1 + v_result + v__x + x_prev1 + v_floor = 21).

(* The hint on line 16. *)
lemma hint_1 : hoare [M.main :
  0 < M.v_L_2 /\ M.v_L_2 < M.v_L /\ 0%r < M.theta /\ M.theta < 1%r
  ==>
  M.v_left < M.v_L /\
  M.v_admit + M.grosse = M.u441u447u435u442 /\
  M.coin + M.v_inv_1 + M.v_result + M.v__x + M.x_prev1 + M.v_floor = 21].
proof.
proc.
auto; (while ((0 < M.v_L_2 /\ M.v_L_2 < M.v_L /\ 0%r < M.theta /\ M.theta < 1%r) /\ inv_1 M.v_left M.v_L_2 M.v_admit M.t M.grosse M.u441u447u435u442 M.x M.coin M.v_inv_1 M.v_result M.v__x M.x_prev1 M.v_floor); [
  auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
|
  auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
]).
qed.

(* The hint on line 17. *)
lemma hint_2 : hoare [M.main :
  0 < M.v_L_2 /\ M.v_L_2 < M.v_L /\ 0%r < M.theta /\ M.theta < 1%r
  ==>
  M.v_left = M.v_L].
proof.
proc.
auto; (while ((0 < M.v_L_2 /\ M.v_L_2 < M.v_L /\ 0%r < M.theta /\ M.theta < 1%r) /\ inv_1 M.v_left M.v_L_2 M.v_admit M.t M.grosse M.u441u447u435u442 M.x M.coin M.v_inv_1 M.v_result M.v__x M.x_prev1 M.v_floor); [
  auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
|
  auto => />; do ? ((move=> /draw_coin_supp ?) || (move=> ?) || split); smt()
]).
qed.

(* Checksum 0a218bfb. DoobSynth asks before it replaces an edited file. *)
