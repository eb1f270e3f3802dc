(* Written by DoobSynth from distributions.doob. *)

require import AllCore IntDiv Distr DBool DInterval.

(* A sample that is drawn only where g holds. *)
op when ['a] (g : bool) (d : 'a distr) : 'a distr = if g then d else dunit witness.
lemma when_supp ['a] (g : bool) (d : 'a distr) (v : 'a) : v \in when g d => g => v \in d.
proof. by rewrite /when; case: g. qed.

op draw_binomial (n : int) (p : real) : int distr =
  drestrict (dbin p n)
    (fun (result : int) =>
      0 <= result /\ result <= n /\ (p = 0%r => result = 0) /\ (p = 1%r => result = n)).
lemma draw_binomial_supp (g : bool) (n : int) (p : real) (result : int) :
  result \in when g (draw_binomial n p) => g =>
  0 <= result /\ result <= n /\ (p = 0%r => result = 0) /\ (p = 1%r => result = n).
proof.
move=> h hg; have := when_supp _ _ _ h hg; clear h.
by rewrite /draw_binomial supp_drestrict => -[_].
qed.

op draw_geometric (p : real) : int distr =
  drestrict (mk (fun (i : int) => if 0 <= i then p * RField.exp (1%r - p) i else 0%r))
    (fun (result : int) =>
      0 <= result /\ (p = 1%r => result = 0)).
lemma draw_geometric_supp (g : bool) (p : real) (result : int) :
  result \in when g (draw_geometric p) => g =>
  0 <= result /\ (p = 1%r => result = 0).
proof.
move=> h hg; have := when_supp _ _ _ h hg; clear h.
by rewrite /draw_geometric supp_drestrict => -[_].
qed.

(* No proof reads the probabilities, so this stands for any distribution with the right support. *)
op draw_poisson_any : real -> int distr.
op draw_poisson (rate : real) : int distr =
  drestrict (draw_poisson_any rate)
    (fun (result : int) =>
      0 <= result /\ (rate = 0%r => result = 0)).
lemma draw_poisson_supp (g : bool) (rate : real) (result : int) :
  result \in when g (draw_poisson rate) => g =>
  0 <= result /\ (rate = 0%r => result = 0).
proof.
move=> h hg; have := when_supp _ _ _ h hg; clear h.
by rewrite /draw_poisson supp_drestrict => -[_].
qed.

op draw_one_of_4 (p0 : real) (p1 : real) (p2 : real) (p3 : real) : int distr =
  drestrict (mk (fun (i : int) => if i = 0 then p0 else if i = 1 then p1 else if i = 2 then p2 else if i = 3 then p3 else 0%r))
    (fun (result : int) =>
      (result = 0 /\ 0%r < p0) \/
      (result = 1 /\ 0%r < p1) \/
      (result = 2 /\ 0%r < p2) \/
      (result = 3 /\ 0%r < p3)).
lemma draw_one_of_4_supp (g : bool) (p0 : real) (p1 : real) (p2 : real) (p3 : real) (result : int) :
  result \in when g (draw_one_of_4 p0 p1 p2 p3) => g =>
  (result = 0 /\ 0%r < p0) \/
  (result = 1 /\ 0%r < p1) \/
  (result = 2 /\ 0%r < p2) \/
  (result = 3 /\ 0%r < p3).
proof.
move=> h hg; have := when_supp _ _ _ h hg; clear h.
by rewrite /draw_one_of_4 supp_drestrict => -[_].
qed.

(* No proof reads the probabilities, so this stands for any distribution with the right support. *)
op draw_uniform_real_any : real -> real -> real distr.
op draw_uniform_real (a : real) (b : real) : real distr =
  drestrict (draw_uniform_real_any a b)
    (fun (result : real) =>
      a <= result /\ result <= b).
lemma draw_uniform_real_supp (g : bool) (a : real) (b : real) (result : real) :
  result \in when g (draw_uniform_real a b) => g =>
  a <= result /\ result <= b.
proof.
move=> h hg; have := when_supp _ _ _ h hg; clear h.
by rewrite /draw_uniform_real supp_drestrict => -[_].
qed.

(* No proof reads the probabilities, so this stands for any distribution with the right support. *)
op draw_exponential_any : real -> real distr.
op draw_exponential (rate : real) : real distr =
  drestrict (draw_exponential_any rate)
    (fun (result : real) =>
      0%r <= result).
lemma draw_exponential_supp (g : bool) (rate : real) (result : real) :
  result \in when g (draw_exponential rate) => g =>
  0%r <= result.
proof.
move=> h hg; have := when_supp _ _ _ h hg; clear h.
by rewrite /draw_exponential supp_drestrict => -[_].
qed.

(* No proof reads the probabilities, so this stands for any distribution with the right support. *)
op draw_normal_any : real -> real -> real distr.
op draw_normal (mean : real) (variance : real) : real distr =
  drestrict (draw_normal_any mean variance)
    (fun (result : real) =>
      variance = 0%r => result = mean).
lemma draw_normal_supp (g : bool) (mean : real) (variance : real) (result : real) :
  result \in when g (draw_normal mean variance) => g =>
  variance = 0%r => result = mean.
proof.
move=> h hg; have := when_supp _ _ _ h hg; clear h.
by rewrite /draw_normal supp_drestrict => -[_].
qed.

module M = {
  var n, t, i, b, g, o, w, sure, row, row_2 : int
  var p, q, u, e, y : real

  proc main() : unit = {
    M.t <- 0;
    M.i <- 0;
    M.t <- M.t + 1;
    M.b <$ when true (draw_binomial M.n M.p);
    M.g <$ when true (draw_geometric M.p);
    M.o <$ when true (draw_poisson M.q);
    M.row <$ when true (draw_one_of_4 M.p M.q (1%r - M.p - M.q) 0%r);
    if (M.row = 0) {
      M.w <- -1;
    } elif (M.row = 1) {
      M.w <- 0;
    } elif (M.row = 2) {
      M.w <- 2;
    } else {
      M.w <- 9;
    }
    M.u <$ when true (draw_uniform_real (1%r / 2%r) (M.n%r));
    M.e <$ when true (draw_exponential M.p);
    M.y <$ when true (draw_normal 0%r 1%r);
    M.sure <$ when true (draw_binomial M.n 1%r);
    M.i <- M.i + 1;
    while (M.i < 1 /\ 0%r <= (M.b + M.g + M.o + M.w)%r + M.u + M.e + M.y + M.sure%r) {
      M.t <- M.t + 1;
      M.b <$ when true (draw_binomial M.n M.p);
      M.g <$ when true (draw_geometric M.p);
      M.o <$ when true (draw_poisson M.q);
      M.row_2 <$ when true (draw_one_of_4 M.p M.q (1%r - M.p - M.q) 0%r);
      if (M.row_2 = 0) {
        M.w <- -1;
      } elif (M.row_2 = 1) {
        M.w <- 0;
      } elif (M.row_2 = 2) {
        M.w <- 2;
      } else {
        M.w <- 9;
      }
      M.u <$ when true (draw_uniform_real (1%r / 2%r) (M.n%r));
      M.e <$ when true (draw_exponential M.p);
      M.y <$ when true (draw_normal 0%r 1%r);
      M.sure <$ when true (draw_binomial M.n 1%r);
      M.i <- M.i + 1;
    }
  }
}.

(* Holds at each test of the guard of loop 1. *)
op inv_1 (i : int) (b : int) (n : int) (g : int) (o : int) (w : int) (u : real) (e : real) (sure : int) : bool =
  i = 1 /\
  0 <= b /\
  b <= n /\
  0 <= g /\
  0 <= o /\
  (-1) <= w /\
  w <= 2 /\
  1%r / 2%r <= u /\
  u <= n%r /\
  0%r <= e /\
  sure = n.

(* The hint on line 18. *)
lemma hint_1 : hoare [M.main :
  0 < M.n /\ 0%r < M.p /\ 0%r < M.q /\ M.p + M.q < 1%r
  ==>
  M.b + M.w <= M.n + 2 /\ 0%r < (M.g + M.o)%r + M.e + M.u /\ M.sure = M.n].
proof.
proc.
auto; (while ((0 < M.n /\ 0%r < M.p /\ 0%r < M.q /\ M.p + M.q < 1%r) /\ inv_1 M.i M.b M.n M.g M.o M.w M.u M.e M.sure); [
  auto => />; do ? ((move=> /draw_binomial_supp ?) || (move=> /draw_geometric_supp ?) || (move=> /draw_poisson_supp ?) || (move=> /draw_one_of_4_supp ?) || (move=> /draw_uniform_real_supp ?) || (move=> /draw_exponential_supp ?) || (move=> /draw_normal_supp ?) || (move=> ?) || split); smt()
|
  auto => />; do ? ((move=> /draw_binomial_supp ?) || (move=> /draw_geometric_supp ?) || (move=> /draw_poisson_supp ?) || (move=> /draw_one_of_4_supp ?) || (move=> /draw_uniform_real_supp ?) || (move=> /draw_exponential_supp ?) || (move=> /draw_normal_supp ?) || (move=> ?) || split); smt()
]).
qed.

(* The hint on line 19. *)
lemma hint_2 : hoare [M.main :
  0 < M.n /\ 0%r < M.p /\ 0%r < M.q /\ M.p + M.q < 1%r
  ==>
  0 < M.g].
proof.
proc.
auto; (while ((0 < M.n /\ 0%r < M.p /\ 0%r < M.q /\ M.p + M.q < 1%r) /\ inv_1 M.i M.b M.n M.g M.o M.w M.u M.e M.sure); [
  auto => />; do ? ((move=> /draw_binomial_supp ?) || (move=> /draw_geometric_supp ?) || (move=> /draw_poisson_supp ?) || (move=> /draw_one_of_4_supp ?) || (move=> /draw_uniform_real_supp ?) || (move=> /draw_exponential_supp ?) || (move=> /draw_normal_supp ?) || (move=> ?) || split); smt()
|
  auto => />; do ? ((move=> /draw_binomial_supp ?) || (move=> /draw_geometric_supp ?) || (move=> /draw_poisson_supp ?) || (move=> /draw_one_of_4_supp ?) || (move=> /draw_uniform_real_supp ?) || (move=> /draw_exponential_supp ?) || (move=> /draw_normal_supp ?) || (move=> ?) || split); smt()
]).
qed.

(* Checksum 5adcd83b. DoobSynth asks before it replaces an edited file. *)
