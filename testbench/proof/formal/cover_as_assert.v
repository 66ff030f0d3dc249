// A Yosys techmap rule. ABC knows no covers, but a run that breaks this assertion reaches one.

(* techmap_celltype = "$cover" *)
module cover_as_assert (input wire A, EN);
    \$assert _TECHMAP_REPLACE_ (.A(!A), .EN(EN));
endmodule
