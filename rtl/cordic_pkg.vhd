-- The three top modules as VHDL components, with the operations' codes. It is VHDL-93 or later.
-- Compile the Verilog beside it. docs/core.md and docs/processor.md describe the generics and ports.

library ieee;
use ieee.std_logic_1164.all;

package cordic_pkg is

    -- The codes for in_op. In OPS, the operation with code n is 2 ** n.
    subtype cordic_op is std_logic_vector(4 downto 0);
    constant CORDIC_OP_SINCOS   : cordic_op := "00000";
    constant CORDIC_OP_ROTATE   : cordic_op := "00001";
    constant CORDIC_OP_ATAN2    : cordic_op := "00010";
    constant CORDIC_OP_ATAN     : cordic_op := "00011";
    constant CORDIC_OP_POLAR    : cordic_op := "00100";
    constant CORDIC_OP_ASIN     : cordic_op := "00101";
    constant CORDIC_OP_ACOS     : cordic_op := "00110";
    constant CORDIC_OP_SINHCOSH : cordic_op := "00111";
    constant CORDIC_OP_EXP      : cordic_op := "01000";
    constant CORDIC_OP_LN       : cordic_op := "01001";
    constant CORDIC_OP_SQRT     : cordic_op := "01010";
    constant CORDIC_OP_ATANH    : cordic_op := "01011";
    constant CORDIC_OP_TANH     : cordic_op := "01100";
    constant CORDIC_OP_TAN      : cordic_op := "01101";
    constant CORDIC_OP_MULTIPLY : cordic_op := "01110";
    constant CORDIC_OP_DIVIDE   : cordic_op := "01111";

    -- An instance must give GUARD_BITS and ANGLE_BITS. The Verilog derives them from other
    -- parameters, which a VHDL-93 generic cannot do. `cordic info` prints both.

    component cordic is
        generic (
            STAGES      : integer := 16;
            FRAC_BITS   : integer := 16;
            GUARD_BITS  : integer;
            OPS         : integer := 127;
            ANGLE_UNIT  : integer := 0;
            TAG_BITS    : integer := 8;
            SERIAL      : integer := 0;
            INT_BITS    : integer := 8;
            ANGLE_BITS  : integer;
            REMOVE_GAIN : integer := 1;
            FABRIC      : integer := 0;
            STEPS_PER_CLOCK : integer := 1
        );
        port (
            clk          : in  std_logic;
            rst          : in  std_logic;
            in_valid     : in  std_logic;
            in_ready     : out std_logic;
            in_op        : in  std_logic_vector(4 downto 0);
            in_x         : in  std_logic_vector(INT_BITS + FRAC_BITS - 1 downto 0);
            in_y         : in  std_logic_vector(INT_BITS + FRAC_BITS - 1 downto 0);
            in_z         : in  std_logic_vector(ANGLE_BITS - 1 downto 0);
            in_tag       : in  std_logic_vector(TAG_BITS - 1 downto 0);
            out_valid    : out std_logic;
            out_ready    : in  std_logic;
            out_x        : out std_logic_vector(INT_BITS + FRAC_BITS - 1 downto 0);
            out_y        : out std_logic_vector(INT_BITS + FRAC_BITS - 1 downto 0);
            out_z        : out std_logic_vector(ANGLE_BITS - 1 downto 0);
            out_invalid  : out std_logic;
            out_overflow : out std_logic;
            out_tag      : out std_logic_vector(TAG_BITS - 1 downto 0)
        );
    end component;

    component cordic_axis is
        generic (
            STAGES      : integer := 16;
            FRAC_BITS   : integer := 16;
            GUARD_BITS  : integer;
            OPS         : integer := 127;
            ANGLE_UNIT  : integer := 0;
            SERIAL      : integer := 0;
            INT_BITS    : integer := 8;
            ANGLE_BITS  : integer;
            REMOVE_GAIN : integer := 1;
            FABRIC      : integer := 0;
            CHECK_WORDS : integer := 0;
            STEPS_PER_CLOCK : integer := 1
        );
        port (
            aclk          : in  std_logic;
            aresetn       : in  std_logic;
            s_axis_tvalid : in  std_logic;
            s_axis_tready : out std_logic;
            s_axis_tdata  : in  std_logic_vector(127 downto 0);
            s_axis_tlast  : in  std_logic;
            m_axis_tvalid : out std_logic;
            m_axis_tready : in  std_logic;
            m_axis_tdata  : out std_logic_vector(127 downto 0);
            m_axis_tlast  : out std_logic
        );
    end component;

    component cordic_axil is
        generic (
            STAGES      : integer := 16;
            FRAC_BITS   : integer := 16;
            GUARD_BITS  : integer;
            OPS         : integer := 127;
            ANGLE_UNIT  : integer := 0;
            SERIAL      : integer := 0;
            INT_BITS    : integer := 8;
            ANGLE_BITS  : integer;
            REMOVE_GAIN : integer := 1;
            FABRIC      : integer := 0;
            CHECK_WORDS : integer := 0;
            STEPS_PER_CLOCK : integer := 1
        );
        port (
            aclk          : in  std_logic;
            aresetn       : in  std_logic;
            s_axi_awvalid : in  std_logic;
            s_axi_awready : out std_logic;
            s_axi_awaddr  : in  std_logic_vector(5 downto 0);
            s_axi_awprot  : in  std_logic_vector(2 downto 0);
            s_axi_wvalid  : in  std_logic;
            s_axi_wready  : out std_logic;
            s_axi_wdata   : in  std_logic_vector(31 downto 0);
            s_axi_wstrb   : in  std_logic_vector(3 downto 0);
            s_axi_bvalid  : out std_logic;
            s_axi_bready  : in  std_logic;
            s_axi_bresp   : out std_logic_vector(1 downto 0);
            s_axi_arvalid : in  std_logic;
            s_axi_arready : out std_logic;
            s_axi_araddr  : in  std_logic_vector(5 downto 0);
            s_axi_arprot  : in  std_logic_vector(2 downto 0);
            s_axi_rvalid  : out std_logic;
            s_axi_rready  : in  std_logic;
            s_axi_rdata   : out std_logic_vector(31 downto 0);
            s_axi_rresp   : out std_logic_vector(1 downto 0)
        );
    end component;

end package;
