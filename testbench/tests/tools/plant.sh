#!/usr/bin/env bash
# Plants a fault in a copy of a source file by the name of a signal, so that no test quotes a line.
# Usage: plant.sh FILE NAME EXPRESSION [NAME EXPRESSION...]
# It edits FILE, and fails if nothing there sets NAME.
#
# Wherever FILE gives NAME a value, that value becomes EXPRESSION, in which @ is the old one.
# NAME is a register, wire, parameter or C++ variable; failing those, a port or parameter of any
# instance. INSTANCE.PORT picks one instance.
#   plant.sh copy/cordic_stage.v y_d 'K == 5 ? ~@ : @'
#   plant.sh copy/cordic_pipeline.v u_output_buffer.rst "1'b0"
source "$(dirname "${BASH_SOURCE[0]}")/../../../scripts/lib/common.sh"

[[ $# -ge 3 && $2 =~ ^([A-Za-z_0-9]+\.)?[A-Za-z_0-9]+$ ]] || die "usage: plant.sh FILE NAME EXPRESSION..."
[[ -f $1 ]] || die "there is no file $1"

# shellcheck disable=SC2016  # the dollars are Perl's
faulty=$(NAME=$2 FAULT=$3 perl -0777 -e '
    my ($instance, $name) = $ENV{NAME} =~ /^(?:(\w+)\.)?(\w+)$/;
    my @ways = $instance ? qr/\b$instance\s*\([^;]*?\.$name\s*\(/
                         : (qr/(?<![.\w])$name\s*<?=(?!=)/, qr/\.$name\s*\(/);
    my $no_setting = qr/\/\/.*|[(&|?]\s*$name\b/;  # a comment or a comparison
    my $value = qr/(?:\/\/.*|[^;,(){}]|([({](?:[^(){}]++|(?-1))*[)}]))+/;
    $_ = <STDIN>;
    for my $sets (@ways) {
        s/$no_setting(*SKIP)(*FAIL)|(?:$sets)\K$value/my $old = $&; " " . $ENV{FAULT} =~ s{@}{($old\n)}gr/ge or next;
        print;
        exit 0;
    }
    exit 1' <"$1") || die "nothing in $1 sets $2; bring the test up to date"
echo "$faulty" >"$1"
(($# == 3)) || exec "$0" "$1" "${@:4}"
