cordic_axis.v
cordic_axil.v
