// Cells with a mistake or a caution. A message that suggests code made from the user's text needs a cell here.
export const MISTAKEN_CELLS = String.raw`jbos = 5, 4
S = 1.5
speed = 2
budgt = 9
machines = 4
x = 3
items = 5, 4, 3
r = lpt
k = 1,5
k = 1..5; jobs = 1 x k
s: 2
s 2
rule
budget 10
5, 4, 3
lpt
procedure
procedure(2)
P(2)
sqrt(2
2 +
1,5 2,5
jobs = 5ms, 3ms
k = 3; jobs = 1 x k; sweep(k)
makespan
wrost
wrost(n = 5)
frobnicate
compare lpt qom
compare lpt vs qom
compare(lpt qom)
compare qom, P(2)
worst 20
worst n=20
worst s=2 n=5
bound s = 2
bound 5
sweep s = 1..2 of = worst
worst(n = 20
worst(rule = qom)
worst(m = 3)
worst(n = 1,000)
worst(n = 1, n = 2)
worst(n = k)
worst(nn = 3, 4)
bound(2)
s = 1, 2
s = [1, 2]
s = 1,5
s = 0,5
s = 1,500
s = 0.8
s = 1/sqrt(2)
s = 0
s = 1..3
s = s + 1
s = b2
s = S
jobs = S, 1
s = sqr(4)
s = max
s = max()
s = inf
s = 1/0
s = "2"
s =
s = 2 % comment
s = 2\frac{1}{2}
s = \frac+
s = floor(sqrt(2)^2)
s = 1 + p
eps = 0.5; s = 1 + esp
eps = 0.5; s = eps(4)
k = 2; jobs = ks, 1
p = 5, 4, 3
p = 1..3
p = 0.5
p = oo
m = 1
m = 1, 2, 3
m = 2..4
m = 1e9
m = file
m = file; jobs = file("times.csv")
m = 3; rule = qom
rule = pattern("(123)")
rule = pattern("21")
rule = pattern("2x")
rule = pattern((21))
rule = 211(21)
rule = alternate
rule = qmo
rule = proc
rule = pattern
rule = qom, lpt
rule = lpt; worst
speeds = 2
speeds = 0, 1
speeds = a: 1, b: 2
objective = norm
objective = cmax
objective = cover; sweep(p = 1..2)
budget = 10 s
budget = s
jobs = 1,500, 2
jobs = 1,5 2,5
jobs = 1/2s
jobs = [5 -4]
jobs = 2 s
jobs = [5, 4)
jobs = 1.5 × 10^3
jobs = 0x10
jobs = 15 x 3 x 2
jobs = 1, ..., 1
jobs = 1:30
jobs = build 5
jobs = "build, 5
jobs = "build", 5
jobs = [5, 4] x 3
jobs = -1
jobs = 0.5..3
jobs = [1/x for x in 1..3]
jobs = [1/i for i in 5]
jobs = times.csv
jobs = "times.csv"
jobs = file(times.csv)
jobs = file("")
jobs = file
jobs = unifrom
jobs = unifrom(n = 5)
jobs = uniform
jobs = uniform(n = 5), 3
jobs = uniform(1, 100)
jobs = uniform(5, 50, seed = 2)
jobs = 12.5s, 8s
jobs = a: 12s, b: 8s x 2
jobs = 5m, 30s
jobs = none; compare
jobs = none; sample
jobs = 3, 2; sample
jobs = file("times.csv"); evaluate; jobs = file("other.csv"); evaluate
n = 10; worst
sweep(s)
sweep(m = m)
sweep(s = 3..1)
sweep(s = 1...3)
sweep(s = 1 to 3)
sweep(s = [])
sweep(s = [1, 2], step = 1)
sweep(s = 1..2, step = 0)
sweep(s = 1..2, stpe = 1/2)
sweep(s = 1..2, step = 1e-9)
sweep(s = 1..2, p = 1..2)
sweep(m = 2..4, step = 1/2)
sweep(k = 1..5, of = worst)
sweep(of = bound, rules = [qom])
formula(s = 2)
sample(noise = 20)
rule = pattern("21"); worst
objective = makespan; s = 2
m = 3; objective = makespan; s = 2; sweep(s = 2..3, step = 1, of = bound)`.split('\n');
