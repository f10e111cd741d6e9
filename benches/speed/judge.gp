\\ gp's own answers to the tutor's kinds, and their comparison with the tutor's.
\\ Rational results are compared exactly. Those with a root in them are worked to 300 digits and must share 100.
default(realprecision, 300);
'x; 'm;

\\ Prints the index when the two agree. A problem in which gp must divide by 0 has no answer.
judge(index, answer, agrees) =
{
  my(theirs = iferr(answer(), e, "undefined", errname(e) == "e_INV"));
  if(iferr(agrees(theirs), e, 0), print(index));
}

tiny(a) = if(precision(a) == oo, a == 0, norml2(a) < 1e-200);
nearest(a) = sign(a) * floor(abs(a) + 1/2);
monic(p) = p / pollead(p);
square_free(p) = p / gcd(p, p');

\\ A pair stands for a rounded number: its digits and its places.
same(theirs, ours) =
{
  if(type(theirs) == "t_INFINITY" || type(ours) == "t_INFINITY", return(theirs === ours));
  if(type(ours) != "t_VEC", return(tiny(theirs - ours)));
  tiny(imag(theirs)) && nearest(real(theirs) * 10^ours[2]) == ours[1];
}

same_list(theirs, ours) =
{
  if(type(theirs) != "t_VEC" && type(theirs) != "t_COL", theirs = [theirs]);
  #theirs == #ours && prod(k = 1, #ours, same(theirs[k], ours[k]));
}

same_set(theirs, ours) = #theirs == #ours && prod(k = 1, #ours, same_list(theirs[k], ours[k]));

same_roots(theirs, ours) =
  #theirs == #ours && prod(k = 1, #ours, #[root | root <- ours, same_list(theirs[k], root)] == 1);

same_factors(theirs, ours, p, over) =
{
  my(proper = [f | f <- ours, poldegree(f[1]) > 0]);
  my(as_set = (list) -> Set([[monic(f[1]), f[2]] | f <- list]));
  my(is_real_prime = (f) -> tiny(imag(f)) && (poldegree(f) == 1 || (poldegree(f) == 2 && poldisc(real(f)) < -1e-100)));
  if(!same(p, prod(k = 1, #ours, ours[k][1]^ours[k][2])), return(0));
  if(over == "rationals", return(as_set(proper) == as_set(Vec(theirs~))));
  prod(k = 1, #proper, if(over == "reals", is_real_prime(proper[k][1]), poldegree(proper[k][1]) == 1));
}

\\ The tutor may give no answer only where a factor is beyond the quadratic formula.
may_be_unwritable(p, kind, over) =
{
  my(hard = [f | f <- factor(p)[, 1], poldegree(f) > 2]);
  if(kind == "factor", return(over != "rationals" && #hard));
  kind == "roots" && over == "complex" && #[f | f <- hard, polsturm(f) < poldegree(f)];
}

\\ Pairs of a root and its multiplicity.
roots_over(p, over) =
{
  my(found = List());
  foreach(Vec(factor(p)~), f,
    my(roots = if(poldegree(f[1]) == 1, [-polcoef(monic(f[1]), 0)],
      over == "reals", polrootsreal(f[1]), over == "complex", polroots(f[1]), []));
    foreach(roots, root, if(over != "integers" || type(root) == "t_INT", listput(found, [root, f[2]]))));
  Vec(found);
}

each_once(roots) = [[root[1], 1] | root <- roots];
real_roots(p) = vecsort([root[1] | root <- roots_over(p, "reals")], cmp_real);
cmp_real(a, b) = sign(a - b);
multiplicity(p, c) = vecsum([root[2] | root <- roots_over(p, "complex"), same(root[1], c)]);
roots_among(p, list) = [root | root <- each_once(roots_over(p, "complex")), #[c | c <- list, same(root[1], c)]];
roots_between(p, a, b) = #[root | root <- real_roots(p), (root > a || same(root, a)) && (root < b || same(root, b))];

\\ Where p has the sign `wanted`, or is 0 if `closed`: intervals as two ends and whether each belongs.
solution_set(p, wanted, closed) =
{
  my(roots = real_roots(p), ends = concat([[-oo], roots, [oo]]), pieces = List(), before = 0);
  for(k = 1, #roots + 1,
    my(inside = if(!#roots, 0, k == 1, roots[1] - 1, k > #roots, roots[k - 1] + 1, (roots[k - 1] + roots[k]) / 2));
    my(holds = sign(subst(p, x, inside)) == wanted, closes = closed && k <= #roots);
    if(holds && before && closed, pieces[#pieces][2] = ends[k + 1]; pieces[#pieces][4] = closes,
      holds, listput(pieces, [ends[k], ends[k + 1], closed && k > 1, closes]),
      closed && k > 1 && !before, listput(pieces, [ends[k], ends[k], 1, 1]));
    before = holds);
  Vec(pieces);
}

\\ The positive ones.
candidates(p, over) =
{
  p = p / content(p) / x^valuation(p, x);
  vecsort(concat([divisors(polcoef(p, 0)) / q | q <- if(over == "integers", [1], divisors(pollead(p)))]), , 8);
}

bound(p, rule) =
{
  my(n = poldegree(p), a = abs(Vecrev(p)), r = a[1..n] / a[n + 1]);
  if(rule == "cauchy", 1 + vecmax(r),
    rule == "lower", if(a[1], 1 / (1 + vecmax(a[2..n + 1]) / a[1]), 0),
    rule == "sum", max(1, vecsum(r)),
    rule == "max", vecmax(vector(n, j, r[j] + (j > 1))),
    2 * vecmax(vector(n, k, if(r[n + 1 - k], sqrtn(r[n + 1 - k], k), 0))));
}

newton(p, guess, steps, places) =
{
  for(k = 1, steps, guess = nearest((guess - subst(p, x, guess) / subst(p', x, guess)) * 10^places) / 10^places);
  guess;
}

parameter(p, divisor, remainder) = my(rest = p % divisor - remainder); -subst(rest, m, 0) / polcoef(simplify(rest), 1, m);

\\ The least monic rational polynomial with these rational and quadratic roots.
from_roots(list) =
{
  my(least = (c) -> if(type(c) == "t_INT" || type(c) == "t_FRAC", x - c, algdep(c, 2)));
  monic(lcm([least(c)^#[d | d <- list, same(c, d)] | c <- list]));
}

numeral(value, base) =
{
  my(write = (list) -> concat(concat([""], [strchr(d + if(d < 10, 48, 55)) | d <- list])));
  my(text = write(if(value < 1, [0], digits(floor(value), base))), rest = frac(value), seen = Map(), after = List());
  while(rest && !mapisdefined(seen, rest), mapput(seen, rest, #after); listput(after, floor(rest * base)); rest = frac(rest * base));
  after = Vec(after);
  if(!#after, return(text));
  if(!rest, return(Str(text, ".", write(after))));
  Str(text, ".", write(after[1..mapget(seen, rest)]), "(", write(after[mapget(seen, rest) + 1..#after]), ")");
}
