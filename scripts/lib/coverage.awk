# Sums up Verilator's coverage.dat, and lists the points that were never reached.
# A record is C 'KEY' COUNT, and KEY holds fields as \001 name \002 value.
/^C / {
    count = split(substr($0, 5, length($0) - length($NF) - 6), fields, "\001")
    for (i = 1; i <= count; i++) {
        split(fields[i], pair, "\002")
        field[pair[1]] = pair[2]
    }
    # The instances of a module, each stage among them, count as one.
    kind = field["page"] ~ /^v_toggle/ ? "toggle" : "line"
    hits[kind SUBSEP field["f"] ":" field["l"] SUBSEP field["o"] SUBSEP field["n"]] += $NF
}

END {
    for (point in hits) {
        split(point, part, SUBSEP)
        total[part[1]]++
        if (hits[point] > 0) {
            reached[part[1]]++
        } else {
            sub(/\[[0-9]+\]$/, "", part[3])
            missed[sprintf("%-6s  %-28s %s", part[1], part[2], part[3])]++
        }
    }
    if (!total["line"] || !total["toggle"]) {
        print "coverage.dat lacks line or toggle points" >"/dev/stderr"
        exit 2
    }
    print "\nNever reached, with the number of points:"
    fflush()
    for (place in missed) print "  " place "  " missed[place] | "sort -V"
    close("sort -V")
    printf "line    %d of %d points\n", reached["line"], total["line"]
    printf "toggle  %d of %d points\n", reached["toggle"], total["toggle"]
}
