\\ gp's own answers to the tutor's kinds, and their comparison with the tutor's.
\\ Rational results are compared exactly. Those with a root in them are worked to 300 digits and
\\ must share 100.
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

  my([units, places] = ours);
  tiny(imag(theirs)) && nearest(real(theirs) * 10^places) == units;
}

same_list(theirs, ours) =
{
  if(type(theirs) != "t_VEC" && type(theirs) != "t_COL", theirs = [theirs]);
  #theirs == #ours && prod(k = 1, #ours, same(theirs[k], ours[k]));
}

same_set(theirs, ours) = #theirs == #ours && prod(k = 1, #ours, same_list(theirs[k], ours[k]));

same_roots(theirs, ours) =
{
  my(matches = (wanted) -> #[root | root <- ours, same_list(wanted, root)]);
  #theirs == #ours && prod(k = 1, #ours, matches(theirs[k]) == 1);
}

is_irreducible(f, over) =
{
  if(over != "reals", return(poldegree(f) == 1));
  if(!tiny(imag(f)), return(0));

  poldegree(f) == 1 || (poldegree(f) == 2 && poldisc(real(f)) < -1e-100);
}

as_set(powers) = Set([[monic(f[1]), f[2]] | f <- powers]);

same_factors(theirs, ours, p, over) =
{
  my(product = prod(k = 1, #ours, ours[k][1]^ours[k][2]));
  if(!same(p, product), return(0));

  my(proper = [f | f <- ours, poldegree(f[1]) > 0]);
  if(over == "rationals", return(as_set(proper) == as_set(Vec(theirs~))));

  prod(k = 1, #proper, is_irreducible(proper[k][1], over));
}

\\ The tutor may give no answer only where a factor is beyond the quadratic formula.
may_be_unwritable(p, kind, over) =
{
  my(hard = [f | f <- factor(p)[, 1], poldegree(f) > 2]);
  if(kind == "factor", return(over != "rationals" && #hard));

  kind == "roots" && over == "complex" && #[f | f <- hard, polsturm(f) < poldegree(f)];
}

roots_of_irreducible(f, over) =
{
  if(poldegree(f) == 1, return([-polcoef(monic(f), 0)]));
  if(over == "reals", return(polrootsreal(f)));
  if(over == "complex", return(polroots(f)));
  [];
}

\\ Pairs of a root and its multiplicity.
roots_over(p, over) =
{
  my(found = List());

  foreach(Vec(factor(p)~), f,
    foreach(roots_of_irreducible(f[1], over), root,
      if(over != "integers" || type(root) == "t_INT", listput(found, [root, f[2]]))));

  Vec(found);
}

each_once(roots) = [[root[1], 1] | root <- roots];
real_roots(p) = vecsort([root[1] | root <- roots_over(p, "reals")], cmp_real);
cmp_real(a, b) = sign(a - b);
multiplicity(p, c) = vecsum([root[2] | root <- roots_over(p, "complex"), same(root[1], c)]);

roots_among(p, list) =
{
  my(is_listed = (root) -> #[c | c <- list, same(root, c)]);
  [root | root <- each_once(roots_over(p, "complex")), is_listed(root[1])];
}

roots_between(p, a, b) =
{
  my(is_between = (root) -> (root > a || same(root, a)) && (root < b || same(root, b)));
  #[root | root <- real_roots(p), is_between(root)];
}

\\ A point in the k-th of the gaps that the roots leave.
inside_gap(roots, k) =
{
  if(!#roots, return(0));
  if(k == 1, return(roots[1] - 1));
  if(k > #roots, return(roots[k - 1] + 1));
  (roots[k - 1] + roots[k]) / 2;
}

\\ Where p has the sign `wanted`, or is 0 if `closed`: intervals as two ends and whether each
\\ belongs.
solution_set(p, wanted, closed) =
{
  my(roots = real_roots(p));
  my(ends = concat([[-oo], roots, [oo]]));
  my(pieces = List());
  my(held_before = 0);

  for(k = 1, #roots + 1,
    my(holds = sign(subst(p, x, inside_gap(roots, k))) == wanted);
    my(has_low = closed && k > 1);
    my(has_high = closed && k <= #roots);

    if(holds && held_before && closed,
        pieces[#pieces][2] = ends[k + 1];
        pieces[#pieces][4] = has_high,
      holds,
        listput(pieces, [ends[k], ends[k + 1], has_low, has_high]),
      has_low && !held_before,
        listput(pieces, [ends[k], ends[k], 1, 1]));
    held_before = holds);

  Vec(pieces);
}

\\ The positive ones.
candidates(p, over) =
{
  p = p / content(p) / x^valuation(p, x);

  my(tops = divisors(polcoef(p, 0)));
  my(bottoms = if(over == "integers", [1], divisors(pollead(p))));
  my(without_repeats = 8);
  vecsort(concat([tops / q | q <- bottoms]), , without_repeats);
}

bound(p, rule) =
{
  my(n = poldegree(p));
  my(sizes = abs(Vecrev(p)));
  my(ratios = sizes[1..n] / sizes[n + 1]);

  if(rule == "cauchy", 1 + vecmax(ratios),
    rule == "lower", if(sizes[1], 1 / (1 + vecmax(sizes[2..n + 1]) / sizes[1]), 0),
    rule == "sum", max(1, vecsum(ratios)),
    rule == "max", vecmax(vector(n, j, ratios[j] + (j > 1))),
    2 * vecmax(vector(n, k, if(ratios[n + 1 - k], sqrtn(ratios[n + 1 - k], k), 0))));
}

newton(p, guess, steps, places) =
{
  for(k = 1, steps,
    my(exact = guess - subst(p, x, guess) / subst(p', x, guess));
    guess = nearest(exact * 10^places) / 10^places);
  guess;
}

parameter(p, divisor, remainder) =
{
  my(rest = p % divisor - remainder);
  -subst(rest, m, 0) / polcoef(simplify(rest), 1, m);
}

\\ The least monic rational polynomial with these rational and quadratic roots.
from_roots(list) =
{
  my(least = (c) -> if(type(c) == "t_INT" || type(c) == "t_FRAC", x - c, algdep(c, 2)));
  my(repeats = (c) -> #[d | d <- list, same(c, d)]);
  monic(lcm([least(c)^repeats(c) | c <- list]));
}

character(digit) = strchr(if(digit < 10, Vecsmall("0")[1] + digit, Vecsmall("A")[1] + digit - 10));
spelled(list) = concat(concat([""], [character(digit) | digit <- list]));

numeral(value, base) =
{
  my(whole = spelled(if(value < 1, [0], digits(floor(value), base))));

  my(rest = frac(value));
  my(seen = Map());
  my(after = List());
  while(rest && !mapisdefined(seen, rest),
    mapput(seen, rest, #after);
    listput(after, floor(rest * base));
    rest = frac(rest * base));
  after = Vec(after);

  if(!#after, return(whole));
  if(!rest, return(Str(whole, ".", spelled(after))));

  my(start = mapget(seen, rest));
  Str(whole, ".", spelled(after[1..start]), "(", spelled(after[start + 1..#after]), ")");
}

\\ Whether it is one, the remainder, and the point at which that is the value: x if there is none.
is_factor(p, divisor) =
{
  my(rest = Pol(p) % divisor);
  [rest == 0, rest, if(poldegree(divisor) == 1, -polcoef(monic(divisor), 0), x)];
}

\\ The values of the letters that make every equation 0.
solve_linear(equations, letters) =
{
  my(n = #letters);
  my(slopes = matrix(n, n, j, k, simplify(deriv(equations[j], letters[k]))));
  my(constants = substvec(equations, letters, vector(n)));
  matsolve(slopes, -simplify(constants)~);
}

\\ The numbers of positive roots that the rule allows, the greatest first.
descartes(p) =
{
  my(signs = [sign(c) | c <- Vec(p), c]);
  my(changes = sum(k = 2, #signs, signs[k] != signs[k - 1]));
  vector(changes \ 2 + 1, k, changes - 2 * (k - 1));
}
