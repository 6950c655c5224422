# Writes the cases that are made on purpose into the current folder. Each file is named for what it tries.

function start_file(name, cases) {
    close(file)
    file = name ".in"
    print cases > file
}

# The scores take turns: participants 1, 3, 5 and so on need `odd`, and the others need `even`.
function start_case(judges, participants, odd, even,    i) {
    printf "\n%d %d\n", judges, participants > file
    for (i = 1; i <= participants; i++) printf "%d%s", (i % 2 ? odd : even), (i < participants ? " " : "\n") > file
}

function judge(first, last, generosity) {
    printf "%d %d %d\n", first, last, generosity > file
}

BEGIN {
    TOP = 1000000

    start_file("smallest", 1)
    start_case(1, 1, 1, 1)
    judge(1, 1, 1)

    # One count is 1 and the other is 100, so neither can stand in for the other.
    start_file("one-judge-or-one-participant", 2)
    start_case(1, 100, 1, TOP)
    judge(1, 100, TOP)
    start_case(100, 1, TOP, TOP)
    for (j = 1; j <= 100; j++) judge(1, 1, j == 50 ? TOP - 1 : TOP)

    # Whatever a case leaves in an array lies just past the end of the next.
    start_file("shrinking-cases", 100)
    for (size = 100; size >= 1; size--) {
        start_case(size, size, size, size)
        for (j = 1; j <= size; j++) judge(j, j, size)
    }

    # The one path passes every node and costs 10^8. Each case costs 10^14, and no output is longer.
    start_file("longest-path-and-output", 200)
    for (k = 1; k <= 200; k++) {
        start_case(100, 100, TOP, TOP)
        for (j = 1; j <= 100; j++) judge(j, j, TOP)
    }

    # Every node has a supply or a demand, and nearly 5 * 10^7 units flow in all.
    start_file("most-flow-and-arcs", 1)
    start_case(100, 100, TOP, 1)
    for (j = 1; j <= 100; j++) judge(j, j, TOP)

    # Both judges must give 10^6, so the participant between them gets nearly twice the highest score too much.
    start_file("most-surplus", 1)
    start_case(2, 3, TOP, 1)
    judge(1, 2, 1)
    judge(2, 3, 1)

    # All judges start at one node, and then all end at one.
    start_file("most-arcs-at-a-node", 2)
    start_case(100, 100, TOP, 1)
    for (j = 1; j <= 100; j++) judge(1, j, j)
    start_case(100, 100, 1, TOP)
    for (j = 1; j <= 100; j++) judge(j, 100, 101 - j)

    # Pruning must keep one of these judges, and only one may give the points.
    start_file("equal-judges", 1)
    start_case(100, 100, TOP, TOP)
    for (j = 1; j <= 100; j++) judge(1, 100, 7)

    # Paths near 5 * 10^7 differ by 1, which a float cannot tell. The cheaper of two judges is first or last by turns.
    start_file("near-ties", 1)
    start_case(100, 50, TOP, TOP)
    for (j = 1; j <= 50; j++) {
        judge(j, j, TOP - j % 2)
        judge(j, j, TOP - 1 + j % 2)
    }
}
