// Module harqgen_lte_ulsch_demux: Undoes lte-ulsch-mux on LLRs, and decodes the control fields
//
// Generated; do not edit. To make it again:
//   harqgen generate lte-ulsch-demux -o .
//
// The inverse of lte-ulsch-mux, on LLRs. It stores and descrambles a frame, a modulation symbol a beat. It then
// decodes the control fields, and sends the data's LLRs on to lte-sch-rx, with 0 where the ACK overwrote them. The
// lowest LLR negated is the highest.
//
// Up to 11 bits come out as the word that agrees best with the LLRs, with no check that anything was sent; silence
// gives zeros, and so a NACK. ok is 0 if a CQI of 12 bits or more fails its CRC, or has only sums of 0, and
// otherwise 1. An output whose field is absent sends a beat of no items, and a frame file leaves it out.
//
// The symbols go into a grid with a column for each of the symbols, and 12 rows for each resource block:
//
// | in this order | goes | code |
// | --- | --- | --- |
// | ri, the rank | Into four columns, from the bottom row up | 1 or 2 bits are repeated, with the placeholders x and y; 3 to 11 take a block code of 32 bits |
// | cqi, the channel quality | Into the free cells, row by row from the top | That block code up to 11 bits; above, a CRC of 8 bits and the tail-biting code |
// | The data | Into the rest, in the same way | That of lte-sch-tx, with layers=1 nir=0 scramble=0 |
// | ack | Over other cells, in the four columns beside the reference signals, from the bottom up | As ri |
//
// The grid is sent column by column, and scrambled with c-init = RNTI * 16384 + subframe * 512 + cell. harqgen
// lte-settings works out each field's symbols. A frame is refused unless it has data and fills whole rows, and ri
// and ack fit their columns; so is one with a field but no symbols for it, or the reverse.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   max-rb     The most resource blocks: 1 to 110. Default: 110.
//   llr-bits   Bits in an LLR: 2 to 16. Default: 6.
//
// Settings
//   setting      default        meaning
//   mod          qpsk           The modulation: qpsk, 16qam, 64qam.
//   symbols      12             The OFDM symbols without a reference signal, which are the interleaver's columns:
//                               9 to 12.
//   cqi-symbols  0              Q', the modulation symbols of cqi: 0 to 15839.
//   ri-symbols   0              Q', the modulation symbols of ri: 0 to 5280.
//   ack-symbols  0              Q', the modulation symbols of ack: 0 to 5280.
//   scramble     0              1 to scramble with the Gold sequence: 0, 1.
//   c-init       0              The sequence's seed: 0 to 2147483647.
//   cqi-bits     0              The bits of cqi: 0 to 64.
//   ri-bits      0              The bits of ri: 0 to 11.
//   ack-bits     0              The bits of ack: 0 to 11.
//   length       from the data  The LLRs: 1 to 95040.
//
// Ports
//   port                  direction  bits  meaning
//   clk                   in         1     the clock; everything happens on its rising edge
//   rst                   in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid     in         1     a frame's settings are offered
//   s_axis_cfg_tready     out        1     the core takes the beat
//   s_axis_cfg_tdata      in         112   see the bit layout; other bits are ignored
//   s_axis_tvalid         in         1     a beat is offered
//   s_axis_tready         out        1     the core takes the beat
//   s_axis_tdata          in         40    see the bit layout; other bits are ignored
//   s_axis_tlast          in         1     the frame's last beat
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        40    see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        4     see the bit layout
//   m_axis_cqi_tvalid     out        1     a beat is offered
//   m_axis_cqi_tready     in         1     the sink takes the beat
//   m_axis_cqi_tdata      out        8     see the bit layout; other bits are 0
//   m_axis_cqi_tlast      out        1     the frame's last beat
//   m_axis_cqi_tuser      out        2     see the bit layout
//   m_axis_ri_tvalid      out        1     a beat is offered
//   m_axis_ri_tready      in         1     the sink takes the beat
//   m_axis_ri_tdata       out        8     see the bit layout; other bits are 0
//   m_axis_ri_tlast       out        1     the frame's last beat
//   m_axis_ri_tuser       out        2     see the bit layout
//   m_axis_ack_tvalid     out        1     a beat is offered
//   m_axis_ack_tready     in         1     the sink takes the beat
//   m_axis_ack_tdata      out        8     see the bit layout; other bits are 0
//   m_axis_ack_tlast      out        1     the frame's last beat
//   m_axis_ack_tuser      out        2     see the bit layout
//   m_axis_status_tvalid  out        1     a beat is offered
//   m_axis_status_tready  in         1     the sink takes the beat
//   m_axis_status_tdata   out        8     see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits      holds
//   s_axis_cfg_tdata     [1:0]     mod: 0=qpsk, 1=16qam, 2=64qam
//   s_axis_cfg_tdata     [5:2]     symbols: 9 to 12
//   s_axis_cfg_tdata     [19:6]    cqi-symbols: 0 to 15839
//   s_axis_cfg_tdata     [32:20]   ri-symbols: 0 to 5280
//   s_axis_cfg_tdata     [45:33]   ack-symbols: 0 to 5280
//   s_axis_cfg_tdata     [46]      scramble: 0, 1
//   s_axis_cfg_tdata     [77:47]   c-init: 0 to 2147483647
//   s_axis_cfg_tdata     [84:78]   cqi-bits: 0 to 64
//   s_axis_cfg_tdata     [88:85]   ri-bits: 0 to 11
//   s_axis_cfg_tdata     [92:89]   ack-bits: 0 to 11
//   s_axis_cfg_tdata     [109:93]  length: 1 to 95040
//   s_axis_tdata         [35:0]    llr: one symbol, the earliest lowest
//   m_axis_tdata         [35:0]    out: one symbol, the earliest lowest
//   m_axis_tuser         [0]       1 on the last beat of a refused frame
//   m_axis_tuser         [3:1]     the number of items in this beat; unused lanes are 0
//   m_axis_cqi_tdata     [0]       cqi: one bit
//   m_axis_cqi_tuser     [0]       1 on the last beat of a refused frame
//   m_axis_cqi_tuser     [1]       the number of items in this beat; unused lanes are 0
//   m_axis_ri_tdata      [0]       ri: one bit
//   m_axis_ri_tuser      [0]       1 on the last beat of a refused frame
//   m_axis_ri_tuser      [1]       the number of items in this beat; unused lanes are 0
//   m_axis_ack_tdata     [0]       ack: one bit
//   m_axis_ack_tuser     [0]       1 on the last beat of a refused frame
//   m_axis_ack_tuser     [1]       the number of items in this beat; unused lanes are 0
//   m_axis_status_tdata  [0]       ok: one bit
//   m_axis_status_tuser  [0]       1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     two clocks for each cell, one for each coded control bit, and up to 1,200 for each field; a CQI of O
//            bits above 11 takes 64 O + 6,000. This is for equal frames back to back, with no gaps or stalls.
//   latency  the same. This is from the first input beat to the first beat of m_axis, in an idle core that is
//            offered settings and data together, with no gaps. Back to back, a frame also waits for those before
//            it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in LteUlschDemuxCore.java, Variant.java, Placeholders.java.
module harqgen_lte_ulsch_demux (
  input  wire         clk,
  input  wire         rst,
  input  wire         s_axis_cfg_tvalid,
  output wire         s_axis_cfg_tready,
  input  wire [111:0] s_axis_cfg_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire [39:0]  s_axis_tdata,
  input  wire         s_axis_tlast,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire [39:0]  m_axis_tdata,
  output wire         m_axis_tlast,
  output wire [3:0]   m_axis_tuser,
  output wire         m_axis_cqi_tvalid,
  input  wire         m_axis_cqi_tready,
  output wire [7:0]   m_axis_cqi_tdata,
  output wire         m_axis_cqi_tlast,
  output wire [1:0]   m_axis_cqi_tuser,
  output wire         m_axis_ri_tvalid,
  input  wire         m_axis_ri_tready,
  output wire [7:0]   m_axis_ri_tdata,
  output wire         m_axis_ri_tlast,
  output wire [1:0]   m_axis_ri_tuser,
  output wire         m_axis_ack_tvalid,
  input  wire         m_axis_ack_tready,
  output wire [7:0]   m_axis_ack_tdata,
  output wire         m_axis_ack_tlast,
  output wire [1:0]   m_axis_ack_tuser,
  output wire         m_axis_status_tvalid,
  input  wire         m_axis_status_tready,
  output wire [7:0]   m_axis_status_tdata,
  output wire         m_axis_status_tlast,
  output wire         m_axis_status_tuser,
  output wire         error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [1:0]  cfg_mod;
  reg  [3:0]  cfg_symbols;
  reg  [13:0] cfg_cqi_symbols;
  reg  [12:0] cfg_ri_symbols;
  reg  [12:0] cfg_ack_symbols;
  reg         cfg_scramble;
  reg  [30:0] cfg_c_init;
  reg  [6:0]  cfg_cqi_bits;
  reg  [3:0]  cfg_ri_bits;
  reg  [3:0]  cfg_ack_bits;
  reg  [16:0] cfg_length;
  wire        cfg_illegal;
  wire        planner_planned_valid;
  wire        planner_planned_ready;
  wire [1:0]  planner_planned_mod;
  wire        planner_planned_scramble;
  wire [30:0] planner_planned_c_init;
  wire [6:0]  planner_planned_cqi_bits;
  wire [3:0]  planner_planned_ri_bits;
  wire [3:0]  planner_planned_ack_bits;
  wire        planner_planned_bad;
  wire        planner_planned_stand_in;
  wire [13:0] planner_planned_top_cell;
  wire [10:0] planner_planned_top_row;
  wire [3:0]  planner_planned_columns;
  wire [13:0] planner_planned_symbols_of_cqi;
  wire [12:0] planner_planned_symbols_of_ri;
  wire [12:0] planner_planned_symbols_of_ack;
  reg         receive_job_taken;
  wire        receive_job_ready;
  wire        columns_slot_valid;
  wire        columns_slot_ready;
  wire [1:0]  columns_slot_mod;
  wire        columns_slot_bad;
  wire        columns_slot_last;
  wire [13:0] columns_slot_address;
  wire        columns_slot_has_x;
  wire        columns_slot_has_y;
  wire [5:0]  columns_slot_sequence;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [35:0] in_held_data;
  reg         in_held_last;
  wire [35:0] in_data;
  wire        in_last;
  reg         filled_ended;
  reg         filled_misfit;
  wire        filled_listens;
  wire        filled_ready;
  wire        filled_fault;
  wire [5:0]  used_lanes;
  reg         symbol_valid;
  wire        symbol_ready;
  reg         symbol_bad;
  reg         symbol_last;
  reg  [13:0] symbol_address;
  reg  [35:0] symbol_data;
  reg  [5:0]  symbol_flips;
  reg         descrambled_skid_empty;
  wire        descrambled_skid_valid;
  wire        descrambled_skid_ready;
  reg         descrambled_skid_held_bad;
  reg         descrambled_skid_held_last;
  reg  [13:0] descrambled_skid_held_address;
  reg  [35:0] descrambled_skid_held_data;
  wire        descrambled_skid_bad;
  wire        descrambled_skid_last;
  wire [13:0] descrambled_skid_address;
  wire [35:0] descrambled_skid_data;
  reg         descrambled_valid;
  wire        descrambled_ready;
  reg         descrambled_bad;
  reg         descrambled_last;
  reg  [13:0] descrambled_address;
  reg  [35:0] descrambled_data;
  reg         frame_end_taken;
  wire        frame_end_ready;
  wire        verdict_ready;
  reg         late_job_taken;
  wire        late_job_ready;
  reg         late_waiting_valid;
  wire        late_waiting_ready;
  reg  [1:0]  late_waiting_mod;
  reg  [6:0]  late_waiting_cqi_bits;
  reg  [3:0]  late_waiting_ri_bits;
  reg  [3:0]  late_waiting_ack_bits;
  reg         late_waiting_stand_in;
  reg  [13:0] late_waiting_top_cell;
  reg  [10:0] late_waiting_top_row;
  reg  [3:0]  late_waiting_columns;
  reg  [13:0] late_waiting_symbols_of_cqi;
  reg  [12:0] late_waiting_symbols_of_ri;
  reg  [12:0] late_waiting_symbols_of_ack;
  reg         verdict_waiting_valid;
  wire        verdict_waiting_ready;
  reg         verdict_waiting_bad;
  wire        stored_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  wire        rows_filled_valid;
  wire        rows_filled_ready;
  wire        rows_filled_last;
  wire [13:0] rows_filled_address;
  wire        rows_filled_is_control;
  wire        rows_filled_ends_field;
  wire        rows_filled_overwritten;
  reg         write_taken;
  wire        write_ready;
  reg         grid_filled;
  wire        grid_read_ready;
  wire        grid_stored;
  wire        grid_freed;
  reg  [35:0] grid_ram_word;
  reg         grid_refused0;
  reg         grid_out_valid;
  reg         grid_out_last;
  reg         grid_out_is_control;
  reg         grid_out_ends_field;
  reg         grid_out_overwritten;
  reg         grid_out_bad;
  reg         fetched_valid;
  reg         fetched_last;
  reg         fetched_is_control;
  reg         fetched_ends_field;
  reg         fetched_overwritten;
  reg         fetched_bad;
  reg  [35:0] fetched_data;
  reg         read_skid_empty;
  wire        read_skid_valid;
  wire        read_skid_ready;
  reg         read_skid_held_last;
  reg         read_skid_held_is_control;
  reg         read_skid_held_ends_field;
  reg         read_skid_held_bad;
  reg  [35:0] read_skid_held_data;
  wire        read_skid_last;
  wire        read_skid_is_control;
  wire        read_skid_ends_field;
  wire        read_skid_bad;
  wire [35:0] read_skid_data;
  reg         read_valid;
  wire        read_ready;
  reg         read_last;
  reg         read_is_control;
  reg         read_ends_field;
  reg         read_bad;
  reg  [35:0] read_data;
  wire        control_ready;
  wire        data_ready;
  reg         data_job_taken;
  wire        data_job_ready;
  reg         data_waiting_valid;
  wire        data_waiting_ready;
  reg  [1:0]  data_waiting_mod;
  wire        with_mod_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [35:0] out_skid_held_data;
  reg  [2:0]  out_skid_held_count;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [35:0] out_skid_data;
  wire [2:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg         out_last;
  reg         out_bad;
  reg  [35:0] out_data;
  reg  [2:0]  out_count;
  reg         refused;
  reg         field_job_taken;
  wire        field_job_ready;
  wire        fields_decoded_valid;
  wire        fields_decoded_ready;
  wire        fields_decoded_data;
  wire        fields_decoded_last;
  wire        fields_decoded_verdict;
  wire        fields_decoded_bad;
  wire        fields_decoded_count;
  wire [1:0]  fields_decoded_field_number;
  reg         to_cqi_taken;
  wire        to_cqi_ready;
  wire        is_cqi_ready;
  reg         out_cqi_skid_empty;
  wire        out_cqi_skid_valid;
  wire        out_cqi_skid_ready;
  reg         out_cqi_skid_held_data;
  reg         out_cqi_skid_held_last;
  reg         out_cqi_skid_held_bad;
  reg         out_cqi_skid_held_count;
  wire        out_cqi_skid_data;
  wire        out_cqi_skid_last;
  wire        out_cqi_skid_bad;
  wire        out_cqi_skid_count;
  reg         out_cqi_valid;
  wire        out_cqi_ready;
  reg         out_cqi_data;
  reg         out_cqi_last;
  reg         out_cqi_bad;
  reg         out_cqi_count;
  reg         to_ri_taken;
  wire        to_ri_ready;
  wire        is_ri_ready;
  reg         out_ri_skid_empty;
  wire        out_ri_skid_valid;
  wire        out_ri_skid_ready;
  reg         out_ri_skid_held_data;
  reg         out_ri_skid_held_last;
  reg         out_ri_skid_held_bad;
  reg         out_ri_skid_held_count;
  wire        out_ri_skid_data;
  wire        out_ri_skid_last;
  wire        out_ri_skid_bad;
  wire        out_ri_skid_count;
  reg         out_ri_valid;
  wire        out_ri_ready;
  reg         out_ri_data;
  reg         out_ri_last;
  reg         out_ri_bad;
  reg         out_ri_count;
  reg         to_ack_taken;
  wire        to_ack_ready;
  wire        is_ack_ready;
  reg         out_ack_skid_empty;
  wire        out_ack_skid_valid;
  wire        out_ack_skid_ready;
  reg         out_ack_skid_held_data;
  reg         out_ack_skid_held_last;
  reg         out_ack_skid_held_bad;
  reg         out_ack_skid_held_count;
  wire        out_ack_skid_data;
  wire        out_ack_skid_last;
  wire        out_ack_skid_bad;
  wire        out_ack_skid_count;
  reg         out_ack_valid;
  wire        out_ack_ready;
  reg         out_ack_data;
  reg         out_ack_last;
  reg         out_ack_bad;
  reg         out_ack_count;
  reg         to_status_taken;
  wire        to_status_ready;
  wire        is_status_ready;
  reg         out_status_skid_empty;
  wire        out_status_skid_valid;
  wire        out_status_skid_ready;
  reg         out_status_skid_held_data;
  reg         out_status_skid_held_last;
  reg         out_status_skid_held_bad;
  wire        out_status_skid_data;
  wire        out_status_skid_last;
  wire        out_status_skid_bad;
  reg         out_status_valid;
  wire        out_status_ready;
  reg         out_status_data;
  reg         out_status_last;
  reg         out_status_bad;
  wire        cfg_illegal_term;
  wire        slot_ready_term;
  reg  [2:0]  used_lanes_choice;
  reg  [1:0]  used_lanes_choice_2;
  reg         used_lanes_choice_3;
  reg  [1:0]  used_lanes_choice_4;
  reg  [1:0]  used_lanes_choice_5;
  reg         used_lanes_choice_6;
  wire [5:0]  descrambled_skid_held_data_term;
  wire [5:0]  descrambled_skid_held_data_term_2;
  wire [5:0]  descrambled_skid_held_data_term_3;
  wire [5:0]  descrambled_skid_held_data_term_4;
  wire [5:0]  descrambled_skid_held_data_term_5;
  wire [5:0]  descrambled_skid_held_data_term_6;
  wire [35:0] descrambled_skid_held_data_term_7;
  wire        grid_ram_write_enable;
  reg  [2:0]  out_skid_held_count_choice;

  harqgen_lte_ulsch_demux_planner planner (
    .clk                    (clk),
    .rst                    (rst),
    .cfg_valid              (cfg_valid),
    .cfg_ready              (cfg_ready),
    .cfg_mod                (cfg_mod),
    .cfg_symbols            (cfg_symbols),
    .cfg_cqi_symbols        (cfg_cqi_symbols),
    .cfg_ri_symbols         (cfg_ri_symbols),
    .cfg_ack_symbols        (cfg_ack_symbols),
    .cfg_scramble           (cfg_scramble),
    .cfg_c_init             (cfg_c_init),
    .cfg_cqi_bits           (cfg_cqi_bits),
    .cfg_ri_bits            (cfg_ri_bits),
    .cfg_ack_bits           (cfg_ack_bits),
    .cfg_length             (cfg_length),
    .cfg_illegal            (cfg_illegal),
    .planned_valid          (planner_planned_valid),
    .planned_ready          (planner_planned_ready),
    .planned_mod            (planner_planned_mod),
    .planned_scramble       (planner_planned_scramble),
    .planned_c_init         (planner_planned_c_init),
    .planned_cqi_bits       (planner_planned_cqi_bits),
    .planned_ri_bits        (planner_planned_ri_bits),
    .planned_ack_bits       (planner_planned_ack_bits),
    .planned_bad            (planner_planned_bad),
    .planned_stand_in       (planner_planned_stand_in),
    .planned_top_cell       (planner_planned_top_cell),
    .planned_top_row        (planner_planned_top_row),
    .planned_columns        (planner_planned_columns),
    .planned_symbols_of_cqi (planner_planned_symbols_of_cqi),
    .planned_symbols_of_ri  (planner_planned_symbols_of_ri),
    .planned_symbols_of_ack (planner_planned_symbols_of_ack)
  );

  harqgen_lte_ulsch_demux_columns columns (
    .clk                            (clk),
    .rst                            (rst),
    .planner_planned_valid          (planner_planned_valid),
    .planner_planned_mod            (planner_planned_mod),
    .planner_planned_scramble       (planner_planned_scramble),
    .planner_planned_c_init         (planner_planned_c_init),
    .planner_planned_ri_bits        (planner_planned_ri_bits),
    .planner_planned_ack_bits       (planner_planned_ack_bits),
    .planner_planned_bad            (planner_planned_bad),
    .planner_planned_top_cell       (planner_planned_top_cell),
    .planner_planned_top_row        (planner_planned_top_row),
    .planner_planned_columns        (planner_planned_columns),
    .planner_planned_symbols_of_ri  (planner_planned_symbols_of_ri),
    .planner_planned_symbols_of_ack (planner_planned_symbols_of_ack),
    .receive_job_taken              (receive_job_taken),
    .receive_job_ready              (receive_job_ready),
    .slot_valid                     (columns_slot_valid),
    .slot_ready                     (columns_slot_ready),
    .slot_mod                       (columns_slot_mod),
    .slot_bad                       (columns_slot_bad),
    .slot_last                      (columns_slot_last),
    .slot_address                   (columns_slot_address),
    .slot_has_x                     (columns_slot_has_x),
    .slot_has_y                     (columns_slot_has_y),
    .slot_sequence                  (columns_slot_sequence)
  );

  harqgen_lte_ulsch_demux_rows rows (
    .clk                         (clk),
    .rst                         (rst),
    .late_waiting_valid          (late_waiting_valid),
    .late_waiting_cqi_bits       (late_waiting_cqi_bits),
    .late_waiting_ri_bits        (late_waiting_ri_bits),
    .late_waiting_ack_bits       (late_waiting_ack_bits),
    .late_waiting_top_cell       (late_waiting_top_cell),
    .late_waiting_top_row        (late_waiting_top_row),
    .late_waiting_columns        (late_waiting_columns),
    .late_waiting_symbols_of_cqi (late_waiting_symbols_of_cqi),
    .late_waiting_symbols_of_ri  (late_waiting_symbols_of_ri),
    .late_waiting_symbols_of_ack (late_waiting_symbols_of_ack),
    .verdict_waiting_valid       (verdict_waiting_valid),
    .read_job_taken              (read_job_taken),
    .read_job_ready              (read_job_ready),
    .filled_valid                (rows_filled_valid),
    .filled_ready                (rows_filled_ready),
    .filled_last                 (rows_filled_last),
    .filled_address              (rows_filled_address),
    .filled_is_control           (rows_filled_is_control),
    .filled_ends_field           (rows_filled_ends_field),
    .filled_overwritten          (rows_filled_overwritten)
  );

  harqgen_lte_ulsch_demux_fields fields (
    .clk                         (clk),
    .rst                         (rst),
    .late_waiting_valid          (late_waiting_valid),
    .late_waiting_mod            (late_waiting_mod),
    .late_waiting_cqi_bits       (late_waiting_cqi_bits),
    .late_waiting_ri_bits        (late_waiting_ri_bits),
    .late_waiting_ack_bits       (late_waiting_ack_bits),
    .late_waiting_stand_in       (late_waiting_stand_in),
    .late_waiting_symbols_of_cqi (late_waiting_symbols_of_cqi),
    .late_waiting_symbols_of_ri  (late_waiting_symbols_of_ri),
    .late_waiting_symbols_of_ack (late_waiting_symbols_of_ack),
    .verdict_waiting_valid       (verdict_waiting_valid),
    .verdict_waiting_bad         (verdict_waiting_bad),
    .read_valid                  (read_valid),
    .read_is_control             (read_is_control),
    .read_ends_field             (read_ends_field),
    .read_data                   (read_data),
    .control_ready               (control_ready),
    .field_job_taken             (field_job_taken),
    .outer_field_job_ready       (field_job_ready),
    .decoded_valid               (fields_decoded_valid),
    .decoded_ready               (fields_decoded_ready),
    .decoded_data                (fields_decoded_data),
    .decoded_last                (fields_decoded_last),
    .decoded_verdict             (fields_decoded_verdict),
    .decoded_bad                 (fields_decoded_bad),
    .decoded_count               (fields_decoded_count),
    .decoded_field_number        (fields_decoded_field_number)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal_term = (cfg_mod < 2'd3) && (cfg_symbols >= 4'd9) && (cfg_symbols < 4'd13) &&
      (cfg_cqi_symbols[13:5] < 9'd495) && ((cfg_ri_symbols[12:5] < 8'd165) || (cfg_ri_symbols == 13'd5280)) &&
      ((cfg_ack_symbols[12:5] < 8'd165) || (cfg_ack_symbols == 13'd5280)) && (cfg_cqi_bits < 7'd65) &&
      (cfg_ri_bits[3:2] < 2'd3) && (cfg_ack_bits[3:2] < 2'd3) && (cfg_length != 17'd0) &&
      ((cfg_length[16:6] < 11'd1485) || (cfg_length == 17'd95040));
  assign cfg_illegal = !cfg_illegal_term;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[35:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign filled_listens = !filled_ended;
  assign slot_ready_term = !filled_listens || (in_valid && !(columns_slot_last && !in_last));
  assign columns_slot_ready = filled_ready && slot_ready_term;
  assign in_ready = filled_ready && columns_slot_valid && filled_listens;
  assign filled_fault = filled_misfit || !filled_listens || (in_valid && columns_slot_last && !in_last);

  always @(*) begin
    case (columns_slot_mod)
      2'd1: used_lanes_choice = 3'd4;
      2'd2: used_lanes_choice = 3'd6;
      default: used_lanes_choice = 3'd2;
    endcase
  end

  always @(*) begin
    case (columns_slot_mod)
      2'd1: used_lanes_choice_2 = 2'd2;
      2'd2: used_lanes_choice_2 = 2'd3;
      default: used_lanes_choice_2 = 2'd1;
    endcase
  end

  always @(*) begin
    case (columns_slot_mod)
      2'd1: used_lanes_choice_3 = 1'b1;
      2'd2: used_lanes_choice_3 = 1'b1;
      default: used_lanes_choice_3 = 1'b0;
    endcase
  end

  always @(*) begin
    case (columns_slot_mod)
      2'd1: used_lanes_choice_4 = 2'd0;
      default: used_lanes_choice_4 = 2'd2;
    endcase
  end

  always @(*) begin
    case (columns_slot_mod)
      2'd1: used_lanes_choice_5 = 2'd2;
      2'd2: used_lanes_choice_5 = 2'd3;
      default: used_lanes_choice_5 = 2'd1;
    endcase
  end

  always @(*) begin
    case (columns_slot_mod)
      2'd1: used_lanes_choice_6 = 1'b1;
      2'd2: used_lanes_choice_6 = 1'b1;
      default: used_lanes_choice_6 = 1'b0;
    endcase
  end

  assign used_lanes = {(used_lanes_choice_5 >= 2'd3), (used_lanes_choice >= 3'd5), used_lanes_choice_6,
      !(!used_lanes_choice_3 && (used_lanes_choice_4 < 2'd3)), (used_lanes_choice_2 != 2'd0),
      (used_lanes_choice != 3'd0)};
  assign filled_ready = symbol_ready || !symbol_valid;
  assign symbol_ready = descrambled_skid_empty;
  assign descrambled_skid_valid = symbol_valid || !descrambled_skid_empty;
  assign descrambled_skid_held_data_term = symbol_data[5:0] ^
      (symbol_flips[0] ? {((symbol_data[5:0] == 6'd32) || (symbol_data[4:0] != 5'd0)),
      ((symbol_data[5:0] == 6'd32) || (symbol_data[3:0] != 4'd0)),
      ((symbol_data[5:0] == 6'd32) || (symbol_data[2:0] != 3'd0)),
      ((symbol_data[5:0] == 6'd32) || (symbol_data[1:0] != 2'd0)), ((symbol_data[5:0] == 6'd32) || symbol_data[0]),
      (symbol_data[5:0] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_2 = symbol_data[11:6] ^
      (symbol_flips[1] ? {((symbol_data[11:6] == 6'd32) || (symbol_data[10:6] != 5'd0)),
      ((symbol_data[11:6] == 6'd32) || (symbol_data[9:6] != 4'd0)),
      ((symbol_data[11:6] == 6'd32) || (symbol_data[8:6] != 3'd0)),
      ((symbol_data[11:6] == 6'd32) || (symbol_data[7:6] != 2'd0)), ((symbol_data[11:6] == 6'd32) || symbol_data[6]),
      (symbol_data[11:6] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_3 = symbol_data[17:12] ^
      (symbol_flips[2] ? {((symbol_data[17:12] == 6'd32) || (symbol_data[16:12] != 5'd0)),
      ((symbol_data[17:12] == 6'd32) || (symbol_data[15:12] != 4'd0)),
      ((symbol_data[17:12] == 6'd32) || (symbol_data[14:12] != 3'd0)),
      ((symbol_data[17:12] == 6'd32) || (symbol_data[13:12] != 2'd0)),
      ((symbol_data[17:12] == 6'd32) || symbol_data[12]), (symbol_data[17:12] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_4 = symbol_data[23:18] ^
      (symbol_flips[3] ? {((symbol_data[23:18] == 6'd32) || (symbol_data[22:18] != 5'd0)),
      ((symbol_data[23:18] == 6'd32) || (symbol_data[21:18] != 4'd0)),
      ((symbol_data[23:18] == 6'd32) || (symbol_data[20:18] != 3'd0)),
      ((symbol_data[23:18] == 6'd32) || (symbol_data[19:18] != 2'd0)),
      ((symbol_data[23:18] == 6'd32) || symbol_data[18]), (symbol_data[23:18] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_5 = symbol_data[29:24] ^
      (symbol_flips[4] ? {((symbol_data[29:24] == 6'd32) || (symbol_data[28:24] != 5'd0)),
      ((symbol_data[29:24] == 6'd32) || (symbol_data[27:24] != 4'd0)),
      ((symbol_data[29:24] == 6'd32) || (symbol_data[26:24] != 3'd0)),
      ((symbol_data[29:24] == 6'd32) || (symbol_data[25:24] != 2'd0)),
      ((symbol_data[29:24] == 6'd32) || symbol_data[24]), (symbol_data[29:24] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_6 = symbol_data[35:30] ^
      (symbol_flips[5] ? {((symbol_data[35:30] == 6'd32) || (symbol_data[34:30] != 5'd0)),
      ((symbol_data[35:30] == 6'd32) || (symbol_data[33:30] != 4'd0)),
      ((symbol_data[35:30] == 6'd32) || (symbol_data[32:30] != 3'd0)),
      ((symbol_data[35:30] == 6'd32) || (symbol_data[31:30] != 2'd0)),
      ((symbol_data[35:30] == 6'd32) || symbol_data[30]), (symbol_data[35:30] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_7 =
      {descrambled_skid_held_data_term_6, descrambled_skid_held_data_term_5, descrambled_skid_held_data_term_4,
      descrambled_skid_held_data_term_3, descrambled_skid_held_data_term_2, descrambled_skid_held_data_term};
  assign descrambled_skid_bad = descrambled_skid_empty ? symbol_bad : descrambled_skid_held_bad;
  assign descrambled_skid_last = descrambled_skid_empty ? symbol_last : descrambled_skid_held_last;
  assign descrambled_skid_address = descrambled_skid_empty ? symbol_address : descrambled_skid_held_address;
  assign descrambled_skid_data = descrambled_skid_empty ? descrambled_skid_held_data_term_7 :
      descrambled_skid_held_data;
  assign descrambled_skid_ready = descrambled_ready || !descrambled_valid;
  assign frame_end_ready = !descrambled_last || verdict_ready;
  assign planner_planned_ready = (receive_job_taken || receive_job_ready) && (late_job_taken || late_job_ready);
  assign late_job_ready = !late_waiting_valid;
  assign verdict_ready = !verdict_waiting_valid;
  assign late_waiting_ready = stored_ready && verdict_waiting_valid;
  assign verdict_waiting_ready = stored_ready && late_waiting_valid;
  assign descrambled_ready = (frame_end_taken || frame_end_ready) && (write_taken || write_ready);
  assign write_ready = !grid_filled;
  assign rows_filled_ready = grid_read_ready && grid_filled;
  assign grid_stored = descrambled_valid && !write_taken && write_ready && descrambled_last;
  assign grid_freed = rows_filled_valid && grid_filled && grid_read_ready && rows_filled_last;
  assign grid_ram_write_enable = descrambled_valid && !write_taken && write_ready;
  assign grid_read_ready = read_skid_empty;
  assign read_skid_valid = fetched_valid || !read_skid_empty;
  assign read_skid_last = read_skid_empty ? fetched_last : read_skid_held_last;
  assign read_skid_is_control = read_skid_empty ? fetched_is_control : read_skid_held_is_control;
  assign read_skid_ends_field = read_skid_empty ? fetched_ends_field : read_skid_held_ends_field;
  assign read_skid_bad = read_skid_empty ? fetched_bad : read_skid_held_bad;
  assign read_skid_data = read_skid_empty ? (!fetched_overwritten ? fetched_data : 36'h0) : read_skid_held_data;
  assign read_skid_ready = read_ready || !read_valid;
  assign read_ready = read_is_control ? control_ready : data_ready;
  assign data_job_ready = !data_waiting_valid;
  assign data_ready = with_mod_ready && data_waiting_valid;
  assign data_waiting_ready = read_valid && !read_is_control && data_waiting_valid && with_mod_ready && read_last;
  assign with_mod_ready = out_skid_empty;
  assign out_skid_valid = (read_valid && !read_is_control && data_waiting_valid) || !out_skid_empty;

  always @(*) begin
    case (data_waiting_mod)
      2'd1: out_skid_held_count_choice = 3'd4;
      2'd2: out_skid_held_count_choice = 3'd6;
      default: out_skid_held_count_choice = 3'd2;
    endcase
  end

  assign out_skid_last = out_skid_empty ? read_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (read_bad && read_last) : out_skid_held_bad;
  assign out_skid_data = out_skid_empty ? read_data : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? out_skid_held_count_choice : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {4'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;
  assign stored_ready = (read_job_taken || read_job_ready) && (data_job_taken || data_job_ready) &&
      (field_job_taken || field_job_ready);
  assign to_cqi_ready = (fields_decoded_field_number != 2'd2) || is_cqi_ready;
  assign is_cqi_ready = out_cqi_skid_empty;
  assign out_cqi_skid_valid = (fields_decoded_valid && !to_cqi_taken && (fields_decoded_field_number == 2'd2)) ||
      !out_cqi_skid_empty;
  assign out_cqi_skid_data = out_cqi_skid_empty ? fields_decoded_data : out_cqi_skid_held_data;
  assign out_cqi_skid_last = out_cqi_skid_empty ? fields_decoded_last : out_cqi_skid_held_last;
  assign out_cqi_skid_bad = out_cqi_skid_empty ? (fields_decoded_bad && fields_decoded_last) : out_cqi_skid_held_bad;
  assign out_cqi_skid_count = out_cqi_skid_empty ? fields_decoded_count : out_cqi_skid_held_count;
  assign out_cqi_skid_ready = out_cqi_ready || !out_cqi_valid;
  assign m_axis_cqi_tvalid = out_cqi_valid;
  assign out_cqi_ready = m_axis_cqi_tready;
  assign m_axis_cqi_tdata = {7'd0, out_cqi_data};
  assign m_axis_cqi_tlast = out_cqi_last;
  assign m_axis_cqi_tuser = {out_cqi_count, out_cqi_bad};
  assign to_ri_ready = (fields_decoded_field_number != 2'd0) || is_ri_ready;
  assign is_ri_ready = out_ri_skid_empty;
  assign out_ri_skid_valid = (fields_decoded_valid && !to_ri_taken && (fields_decoded_field_number == 2'd0)) ||
      !out_ri_skid_empty;
  assign out_ri_skid_data = out_ri_skid_empty ? fields_decoded_data : out_ri_skid_held_data;
  assign out_ri_skid_last = out_ri_skid_empty ? fields_decoded_last : out_ri_skid_held_last;
  assign out_ri_skid_bad = out_ri_skid_empty ? (fields_decoded_bad && fields_decoded_last) : out_ri_skid_held_bad;
  assign out_ri_skid_count = out_ri_skid_empty ? fields_decoded_count : out_ri_skid_held_count;
  assign out_ri_skid_ready = out_ri_ready || !out_ri_valid;
  assign m_axis_ri_tvalid = out_ri_valid;
  assign out_ri_ready = m_axis_ri_tready;
  assign m_axis_ri_tdata = {7'd0, out_ri_data};
  assign m_axis_ri_tlast = out_ri_last;
  assign m_axis_ri_tuser = {out_ri_count, out_ri_bad};
  assign to_ack_ready = (fields_decoded_field_number != 2'd1) || is_ack_ready;
  assign is_ack_ready = out_ack_skid_empty;
  assign out_ack_skid_valid = (fields_decoded_valid && !to_ack_taken && (fields_decoded_field_number == 2'd1)) ||
      !out_ack_skid_empty;
  assign out_ack_skid_data = out_ack_skid_empty ? fields_decoded_data : out_ack_skid_held_data;
  assign out_ack_skid_last = out_ack_skid_empty ? fields_decoded_last : out_ack_skid_held_last;
  assign out_ack_skid_bad = out_ack_skid_empty ? (fields_decoded_bad && fields_decoded_last) : out_ack_skid_held_bad;
  assign out_ack_skid_count = out_ack_skid_empty ? fields_decoded_count : out_ack_skid_held_count;
  assign out_ack_skid_ready = out_ack_ready || !out_ack_valid;
  assign m_axis_ack_tvalid = out_ack_valid;
  assign out_ack_ready = m_axis_ack_tready;
  assign m_axis_ack_tdata = {7'd0, out_ack_data};
  assign m_axis_ack_tlast = out_ack_last;
  assign m_axis_ack_tuser = {out_ack_count, out_ack_bad};
  assign fields_decoded_ready = (to_cqi_taken || to_cqi_ready) && (to_ri_taken || to_ri_ready) &&
      (to_ack_taken || to_ack_ready) && (to_status_taken || to_status_ready);
  assign to_status_ready = !(fields_decoded_last && (fields_decoded_field_number == 2'd2)) || is_status_ready;
  assign is_status_ready = out_status_skid_empty;
  assign out_status_skid_valid = (fields_decoded_valid && !to_status_taken && fields_decoded_last &&
      (fields_decoded_field_number == 2'd2)) || !out_status_skid_empty;
  assign out_status_skid_data = out_status_skid_empty ? fields_decoded_verdict : out_status_skid_held_data;
  assign out_status_skid_last = out_status_skid_empty ? fields_decoded_last : out_status_skid_held_last;
  assign out_status_skid_bad = out_status_skid_empty ? (fields_decoded_bad && fields_decoded_last) :
      out_status_skid_held_bad;
  assign out_status_skid_ready = out_status_ready || !out_status_valid;
  assign m_axis_status_tvalid = out_status_valid;
  assign out_status_ready = m_axis_status_tready;
  assign m_axis_status_tdata = {7'd0, out_status_data};
  assign m_axis_status_tlast = out_status_last;
  assign m_axis_status_tuser = out_status_bad;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      receive_job_taken <= 1'b0;
      in_empty <= 1'b1;
      filled_misfit <= 1'b0;
      filled_ended <= 1'b0;
      symbol_valid <= 1'b0;
      descrambled_skid_empty <= 1'b1;
      descrambled_valid <= 1'b0;
      frame_end_taken <= 1'b0;
      late_job_taken <= 1'b0;
      late_waiting_valid <= 1'b0;
      verdict_waiting_valid <= 1'b0;
      read_job_taken <= 1'b0;
      write_taken <= 1'b0;
      grid_filled <= 1'b0;
      grid_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      read_skid_empty <= 1'b1;
      read_valid <= 1'b0;
      data_job_taken <= 1'b0;
      data_waiting_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      field_job_taken <= 1'b0;
      to_cqi_taken <= 1'b0;
      out_cqi_skid_empty <= 1'b1;
      out_cqi_valid <= 1'b0;
      to_ri_taken <= 1'b0;
      out_ri_skid_empty <= 1'b1;
      out_ri_valid <= 1'b0;
      to_ack_taken <= 1'b0;
      out_ack_skid_empty <= 1'b1;
      out_ack_valid <= 1'b0;
      to_status_taken <= 1'b0;
      out_status_skid_empty <= 1'b1;
      out_status_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      receive_job_taken <= planner_planned_valid && (receive_job_taken || receive_job_ready) && !planner_planned_ready;
      in_empty <= in_ready || !in_valid;
      if (columns_slot_valid) filled_misfit <= filled_fault;
      if (in_valid && in_ready) filled_ended <= in_last;
      if (columns_slot_valid && slot_ready_term && filled_ready && columns_slot_last) begin
        filled_ended <= 1'b0;
        filled_misfit <= 1'b0;
      end
      if (filled_ready) symbol_valid <= columns_slot_valid && slot_ready_term;
      descrambled_skid_empty <= descrambled_skid_ready || !descrambled_skid_valid;
      if (descrambled_skid_ready) descrambled_valid <= descrambled_skid_valid;
      frame_end_taken <= descrambled_valid && (frame_end_taken || frame_end_ready) && !descrambled_ready;
      late_job_taken <= planner_planned_valid && (late_job_taken || late_job_ready) && !planner_planned_ready;
      late_waiting_valid <= late_waiting_valid ? !late_waiting_ready : (planner_planned_valid && !late_job_taken);
      verdict_waiting_valid <= verdict_waiting_valid ? !verdict_waiting_ready :
          (descrambled_valid && !frame_end_taken && descrambled_last);
      read_job_taken <= late_waiting_valid && verdict_waiting_valid && (read_job_taken || read_job_ready) &&
          !stored_ready;
      write_taken <= descrambled_valid && (write_taken || write_ready) && !descrambled_ready;
      if (grid_stored && !grid_freed) begin
        grid_filled <= 1'b1;
      end else if (grid_freed && !grid_stored) begin
        grid_filled <= 1'b0;
      end
      if (grid_read_ready) grid_out_valid <= rows_filled_valid && grid_filled;
      if (grid_read_ready) fetched_valid <= grid_out_valid;
      read_skid_empty <= read_skid_ready || !read_skid_valid;
      if (read_skid_ready) read_valid <= read_skid_valid;
      data_job_taken <= late_waiting_valid && verdict_waiting_valid && (data_job_taken || data_job_ready) &&
          !stored_ready;
      data_waiting_valid <= data_waiting_valid ? !data_waiting_ready :
          (late_waiting_valid && verdict_waiting_valid && !data_job_taken);
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
      field_job_taken <= late_waiting_valid && verdict_waiting_valid && (field_job_taken || field_job_ready) &&
          !stored_ready;
      to_cqi_taken <= fields_decoded_valid && (to_cqi_taken || to_cqi_ready) && !fields_decoded_ready;
      out_cqi_skid_empty <= out_cqi_skid_ready || !out_cqi_skid_valid;
      if (out_cqi_skid_ready) out_cqi_valid <= out_cqi_skid_valid;
      to_ri_taken <= fields_decoded_valid && (to_ri_taken || to_ri_ready) && !fields_decoded_ready;
      out_ri_skid_empty <= out_ri_skid_ready || !out_ri_skid_valid;
      if (out_ri_skid_ready) out_ri_valid <= out_ri_skid_valid;
      to_ack_taken <= fields_decoded_valid && (to_ack_taken || to_ack_ready) && !fields_decoded_ready;
      out_ack_skid_empty <= out_ack_skid_ready || !out_ack_skid_valid;
      if (out_ack_skid_ready) out_ack_valid <= out_ack_skid_valid;
      to_status_taken <= fields_decoded_valid && (to_status_taken || to_status_ready) && !fields_decoded_ready;
      out_status_skid_empty <= out_status_skid_ready || !out_status_skid_valid;
      if (out_status_skid_ready) out_status_valid <= out_status_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_mod <= s_axis_cfg_tdata[1:0];
      cfg_symbols <= s_axis_cfg_tdata[5:2];
      cfg_cqi_symbols <= s_axis_cfg_tdata[19:6];
      cfg_ri_symbols <= s_axis_cfg_tdata[32:20];
      cfg_ack_symbols <= s_axis_cfg_tdata[45:33];
      cfg_scramble <= s_axis_cfg_tdata[46];
      cfg_c_init <= s_axis_cfg_tdata[77:47];
      cfg_cqi_bits <= s_axis_cfg_tdata[84:78];
      cfg_ri_bits <= s_axis_cfg_tdata[88:85];
      cfg_ack_bits <= s_axis_cfg_tdata[92:89];
      cfg_length <= s_axis_cfg_tdata[109:93];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[35:0];
      in_held_last <= s_axis_tlast;
    end
    if (filled_ready) begin
      symbol_bad <= columns_slot_bad || filled_fault;
      symbol_last <= columns_slot_last;
      symbol_address <= columns_slot_address;
      symbol_data <= {((!filled_ended && used_lanes[5]) ? in_data[35:30] : 6'd0),
          ((!filled_ended && used_lanes[4]) ? in_data[29:24] : 6'd0),
          ((!filled_ended && used_lanes[3]) ? in_data[23:18] : 6'd0),
          ((!filled_ended && used_lanes[2]) ? in_data[17:12] : 6'd0),
          ((!filled_ended && used_lanes[1]) ? in_data[11:6] : 6'd0),
          ((!filled_ended && used_lanes[0]) ? in_data[5:0] : 6'd0)};
      symbol_flips <= {(!columns_slot_has_x && columns_slot_sequence[5]),
          (!columns_slot_has_x && columns_slot_sequence[4]), (!columns_slot_has_x && columns_slot_sequence[3]),
          (!columns_slot_has_x && columns_slot_sequence[2]),
          (columns_slot_has_y ? columns_slot_sequence[0] : columns_slot_sequence[1]), columns_slot_sequence[0]};
    end
    if (descrambled_skid_empty) begin
      descrambled_skid_held_bad <= symbol_bad;
      descrambled_skid_held_last <= symbol_last;
      descrambled_skid_held_address <= symbol_address;
      descrambled_skid_held_data <= descrambled_skid_held_data_term_7;
    end
    if (descrambled_skid_ready) begin
      descrambled_bad <= descrambled_skid_bad;
      descrambled_last <= descrambled_skid_last;
      descrambled_address <= descrambled_skid_address;
      descrambled_data <= descrambled_skid_data;
    end
    if (!late_waiting_valid) begin
      late_waiting_mod <= planner_planned_mod;
      late_waiting_cqi_bits <= planner_planned_cqi_bits;
      late_waiting_ri_bits <= planner_planned_ri_bits;
      late_waiting_ack_bits <= planner_planned_ack_bits;
      late_waiting_stand_in <= planner_planned_stand_in;
      late_waiting_top_cell <= planner_planned_top_cell;
      late_waiting_top_row <= planner_planned_top_row;
      late_waiting_columns <= planner_planned_columns;
      late_waiting_symbols_of_cqi <= planner_planned_symbols_of_cqi;
      late_waiting_symbols_of_ri <= planner_planned_symbols_of_ri;
      late_waiting_symbols_of_ack <= planner_planned_symbols_of_ack;
    end
    if (!verdict_waiting_valid) verdict_waiting_bad <= descrambled_bad;
    if (write_ready) grid_refused0 <= descrambled_bad;
    if (grid_read_ready) begin
      grid_out_last <= rows_filled_last;
      grid_out_is_control <= rows_filled_is_control;
      grid_out_ends_field <= rows_filled_ends_field;
      grid_out_overwritten <= rows_filled_overwritten;
      grid_out_bad <= grid_refused0;
    end
    if (grid_read_ready) begin
      fetched_last <= grid_out_last;
      fetched_is_control <= grid_out_is_control;
      fetched_ends_field <= grid_out_ends_field;
      fetched_overwritten <= grid_out_overwritten;
      fetched_bad <= grid_out_bad;
      fetched_data <= grid_ram_word;
    end
    if (read_skid_empty) begin
      read_skid_held_last <= fetched_last;
      read_skid_held_is_control <= fetched_is_control;
      read_skid_held_ends_field <= fetched_ends_field;
      read_skid_held_bad <= fetched_bad;
      read_skid_held_data <= !fetched_overwritten ? fetched_data : 36'h0;
    end
    if (read_skid_ready) begin
      read_last <= read_skid_last;
      read_is_control <= read_skid_is_control;
      read_ends_field <= read_skid_ends_field;
      read_bad <= read_skid_bad;
      read_data <= read_skid_data;
    end
    if (!data_waiting_valid) data_waiting_mod <= late_waiting_mod;
    if (out_skid_empty) begin
      out_skid_held_last <= read_last;
      out_skid_held_bad <= read_bad && read_last;
      out_skid_held_data <= read_data;
      out_skid_held_count <= out_skid_held_count_choice;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_data <= out_skid_data;
      out_count <= out_skid_count;
    end
    if (out_cqi_skid_empty) begin
      out_cqi_skid_held_data <= fields_decoded_data;
      out_cqi_skid_held_last <= fields_decoded_last;
      out_cqi_skid_held_bad <= fields_decoded_bad && fields_decoded_last;
      out_cqi_skid_held_count <= fields_decoded_count;
    end
    if (out_cqi_skid_ready) begin
      out_cqi_data <= out_cqi_skid_data;
      out_cqi_last <= out_cqi_skid_last;
      out_cqi_bad <= out_cqi_skid_bad;
      out_cqi_count <= out_cqi_skid_count;
    end
    if (out_ri_skid_empty) begin
      out_ri_skid_held_data <= fields_decoded_data;
      out_ri_skid_held_last <= fields_decoded_last;
      out_ri_skid_held_bad <= fields_decoded_bad && fields_decoded_last;
      out_ri_skid_held_count <= fields_decoded_count;
    end
    if (out_ri_skid_ready) begin
      out_ri_data <= out_ri_skid_data;
      out_ri_last <= out_ri_skid_last;
      out_ri_bad <= out_ri_skid_bad;
      out_ri_count <= out_ri_skid_count;
    end
    if (out_ack_skid_empty) begin
      out_ack_skid_held_data <= fields_decoded_data;
      out_ack_skid_held_last <= fields_decoded_last;
      out_ack_skid_held_bad <= fields_decoded_bad && fields_decoded_last;
      out_ack_skid_held_count <= fields_decoded_count;
    end
    if (out_ack_skid_ready) begin
      out_ack_data <= out_ack_skid_data;
      out_ack_last <= out_ack_skid_last;
      out_ack_bad <= out_ack_skid_bad;
      out_ack_count <= out_ack_skid_count;
    end
    if (out_status_skid_empty) begin
      out_status_skid_held_data <= fields_decoded_verdict;
      out_status_skid_held_last <= fields_decoded_last;
      out_status_skid_held_bad <= fields_decoded_bad && fields_decoded_last;
    end
    if (out_status_skid_ready) begin
      out_status_data <= out_status_skid_data;
      out_status_last <= out_status_skid_last;
      out_status_bad <= out_status_skid_bad;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [35:0] grid_ram [0:15839];

  always @(posedge clk) begin
    if (grid_ram_write_enable) grid_ram[descrambled_address] <= descrambled_data;
  end

  always @(posedge clk) begin
    if (grid_read_ready) grid_ram_word <= grid_ram[rows_filled_address];
  end

  wire [5:0] unused_padding = {s_axis_tdata[39:36], s_axis_cfg_tdata[111:110]};
endmodule

// Works out the rows, and checks that the fields fit.
// Described in GridPlanner.java.
module harqgen_lte_ulsch_demux_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire [1:0]  cfg_mod,
  input  wire [3:0]  cfg_symbols,
  input  wire [13:0] cfg_cqi_symbols,
  input  wire [12:0] cfg_ri_symbols,
  input  wire [12:0] cfg_ack_symbols,
  input  wire        cfg_scramble,
  input  wire [30:0] cfg_c_init,
  input  wire [6:0]  cfg_cqi_bits,
  input  wire [3:0]  cfg_ri_bits,
  input  wire [3:0]  cfg_ack_bits,
  input  wire [16:0] cfg_length,
  input  wire        cfg_illegal,
  // planned_*
  output reg         planned_valid,
  input  wire        planned_ready,
  output reg  [1:0]  planned_mod,
  output reg         planned_scramble,
  output reg  [30:0] planned_c_init,
  output reg  [6:0]  planned_cqi_bits,
  output reg  [3:0]  planned_ri_bits,
  output reg  [3:0]  planned_ack_bits,
  output reg         planned_bad,
  output reg         planned_stand_in,
  output reg  [13:0] planned_top_cell,
  output reg  [10:0] planned_top_row,
  output reg  [3:0]  planned_columns,
  output reg  [13:0] planned_symbols_of_cqi,
  output reg  [12:0] planned_symbols_of_ri,
  output reg  [12:0] planned_symbols_of_ack
);

  reg         grid_illegal_known;
  reg         grid_illegal;
  reg         grid_symbol_bits_known;
  reg  [2:0]  grid_symbol_bits;
  reg  [16:0] grid_symbols_quotient;
  reg  [2:0]  grid_symbols_remainder;
  wire [3:0]  grid_symbols_trial;
  reg  [4:0]  grid_symbols_steps;
  reg         grid_symbols_known;
  reg         grid_symbols_running;
  reg         grid_control_known;
  reg  [16:0] grid_control;
  reg         grid_cells_known;
  reg  [16:0] grid_cells;
  reg  [16:0] grid_rows_quotient;
  reg  [3:0]  grid_rows_remainder;
  wire [4:0]  grid_rows_trial;
  reg  [4:0]  grid_rows_steps;
  reg         grid_rows_known;
  reg         grid_rows_running;
  reg         grid_faults_known;
  reg  [9:0]  grid_faults;
  reg         grid_fault_known;
  reg         grid_fault;
  wire        grid_ready;

  assign grid_symbols_trial = {grid_symbols_remainder, grid_symbols_quotient[16]} - {1'b0, grid_symbol_bits};
  assign grid_rows_trial = {grid_rows_remainder, grid_rows_quotient[16]} - {1'b0, cfg_symbols};
  assign cfg_ready = grid_fault_known && grid_ready;
  assign grid_ready = !planned_valid;

  always @(posedge clk) begin
    if (rst) begin
      grid_illegal_known <= 1'b0;
      grid_symbol_bits_known <= 1'b0;
      grid_symbols_running <= 1'b0;
      grid_symbols_known <= 1'b0;
      grid_control_known <= 1'b0;
      grid_cells_known <= 1'b0;
      grid_rows_running <= 1'b0;
      grid_rows_known <= 1'b0;
      grid_faults_known <= 1'b0;
      grid_fault_known <= 1'b0;
      planned_valid <= 1'b0;
    end else begin
      grid_illegal_known <= cfg_valid && !cfg_ready;
      grid_symbol_bits_known <= grid_illegal_known && !cfg_ready;
      grid_symbols_running <= grid_symbol_bits_known && !cfg_ready;
      grid_symbols_known <= grid_symbols_running && (grid_symbols_known || (grid_symbols_steps == 5'd16)) && !cfg_ready;
      grid_control_known <= grid_symbols_known && !cfg_ready;
      grid_cells_known <= grid_control_known && !cfg_ready;
      grid_rows_running <= grid_cells_known && !cfg_ready;
      grid_rows_known <= grid_rows_running && (grid_rows_known || (grid_rows_steps == 5'd16)) && !cfg_ready;
      grid_faults_known <= grid_rows_known && !cfg_ready;
      grid_fault_known <= grid_faults_known && !cfg_ready;
      planned_valid <= planned_valid ? !planned_ready : grid_fault_known;
    end
  end

  always @(posedge clk) begin
    grid_illegal <= cfg_illegal;
    case (cfg_mod)
      2'd1: grid_symbol_bits <= 3'd4;
      2'd2: grid_symbol_bits <= 3'd6;
      default: grid_symbol_bits <= 3'd2;
    endcase
    if (!grid_symbols_running) begin
      grid_symbols_steps <= 5'd0;
      grid_symbols_quotient <= cfg_length;
      grid_symbols_remainder <= 3'd0;
    end else if (!grid_symbols_known) begin
      grid_symbols_steps <= grid_symbols_steps + 5'd1;
      grid_symbols_quotient <= {grid_symbols_quotient[15:0], !grid_symbols_trial[3]};
      grid_symbols_remainder <= grid_symbols_trial[3] ? {grid_symbols_remainder[1:0], grid_symbols_quotient[16]} :
          grid_symbols_trial[2:0];
    end
    grid_control <= {3'd0, cfg_cqi_symbols} + {4'd0, cfg_ri_symbols};
    grid_cells <= grid_symbols_quotient;
    if (!grid_rows_running) begin
      grid_rows_steps <= 5'd0;
      grid_rows_quotient <= grid_cells;
      grid_rows_remainder <= 4'd0;
    end else if (!grid_rows_known) begin
      grid_rows_steps <= grid_rows_steps + 5'd1;
      grid_rows_quotient <= {grid_rows_quotient[15:0], !grid_rows_trial[4]};
      grid_rows_remainder <= grid_rows_trial[4] ? {grid_rows_remainder[2:0], grid_rows_quotient[16]} :
          grid_rows_trial[3:0];
    end
    grid_faults <= {((cfg_ack_bits != 4'd0) ^ ({4'd0, cfg_ack_symbols} != 17'd0)),
        ((cfg_ri_bits != 4'd0) ^ ({4'd0, cfg_ri_symbols} != 17'd0)),
        ((cfg_cqi_bits != 7'd0) ^ ({3'd0, cfg_cqi_symbols} != 17'd0)),
        ({grid_rows_quotient[14:0], 2'd0} < {4'd0, cfg_ack_symbols}),
        ({grid_rows_quotient[14:0], 2'd0} < {4'd0, cfg_ri_symbols}), (grid_control >= grid_cells),
        !((grid_rows_quotient[16:11] == 6'd0) && (grid_rows_quotient[10:0] < 11'd1321)), (grid_rows_remainder != 4'd0),
        (grid_symbols_remainder != 3'd0), grid_illegal};
    grid_fault <= grid_faults != 10'd0;
    if (!planned_valid) begin
      planned_mod <= cfg_mod;
      planned_scramble <= cfg_scramble;
      planned_c_init <= cfg_c_init;
      planned_cqi_bits <= cfg_cqi_bits;
      planned_ri_bits <= cfg_ri_bits;
      planned_ack_bits <= cfg_ack_bits;
      planned_bad <= grid_fault;
      planned_stand_in <= grid_fault;
      planned_top_cell <= grid_fault ? 14'd11 : (grid_cells[13:0] - 14'd1);
      planned_top_row <= !grid_fault ? (grid_rows_quotient[10:0] - 11'd1) : 11'd0;
      planned_columns <= grid_fault ? 4'd12 : cfg_symbols;
      planned_symbols_of_cqi <= grid_fault ? {13'd0, (cfg_cqi_bits != 7'd0)} : cfg_cqi_symbols;
      planned_symbols_of_ri <= grid_fault ? {12'd0, (cfg_ri_bits != 4'd0)} : cfg_ri_symbols;
      planned_symbols_of_ack <= grid_fault ? {12'd0, (cfg_ack_bits != 4'd0)} : cfg_ack_symbols;
    end
  end
endmodule

// Lists the cells as they are sent.
// Described in GridWalks.java, GoldScrambler.java.
module harqgen_lte_ulsch_demux_columns (
  input  wire        clk,
  input  wire        rst,
  // planner_planned_*
  input  wire        planner_planned_valid,
  input  wire [1:0]  planner_planned_mod,
  input  wire        planner_planned_scramble,
  input  wire [30:0] planner_planned_c_init,
  input  wire [3:0]  planner_planned_ri_bits,
  input  wire [3:0]  planner_planned_ack_bits,
  input  wire        planner_planned_bad,
  input  wire [13:0] planner_planned_top_cell,
  input  wire [10:0] planner_planned_top_row,
  input  wire [3:0]  planner_planned_columns,
  input  wire [12:0] planner_planned_symbols_of_ri,
  input  wire [12:0] planner_planned_symbols_of_ack,
  // receive_job_*
  input  wire        receive_job_taken,
  output wire        receive_job_ready,
  // slot_*
  output reg         slot_valid,
  input  wire        slot_ready,
  output reg  [1:0]  slot_mod,
  output reg         slot_bad,
  output reg         slot_last,
  output reg  [13:0] slot_address,
  output reg         slot_has_x,
  output reg         slot_has_y,
  output reg  [5:0]  slot_sequence
);

  reg         column_job_taken;
  wire        column_job_ready;
  reg         down_busy;
  reg         down_done;
  wire        down_ready;
  wire        down_moves;
  reg  [1:0]  down_job_mod;
  reg  [3:0]  down_job_ri_bits;
  reg  [3:0]  down_job_ack_bits;
  reg         down_job_bad;
  reg  [10:0] down_job_top_row;
  reg  [3:0]  down_job_columns;
  reg  [12:0] down_job_symbols_of_ri;
  reg  [12:0] down_job_symbols_of_ack;
  reg  [13:0] down_place;
  reg  [3:0]  down_column;
  reg  [10:0] down_height;
  reg  [13:0] down_later;
  reg  [2:0]  ri_turn;
  reg  [2:0]  ack_turn;
  reg         looked_up_valid;
  reg  [1:0]  looked_up_mod;
  reg  [3:0]  looked_up_ri_bits;
  reg  [3:0]  looked_up_ack_bits;
  reg         looked_up_bad;
  reg  [12:0] looked_up_symbols_of_ri;
  reg  [12:0] looked_up_symbols_of_ack;
  reg         looked_up_last;
  reg  [13:0] looked_up_address;
  reg  [10:0] looked_up_height;
  reg  [2:0]  looked_up_turn_of_ri;
  reg  [2:0]  looked_up_turn_of_ack;
  reg         classified_valid;
  reg  [1:0]  classified_mod;
  reg  [3:0]  classified_ri_bits;
  reg  [3:0]  classified_ack_bits;
  reg         classified_bad;
  reg         classified_last;
  reg  [13:0] classified_address;
  reg         classified_holds_ri;
  reg         classified_holds_ack;
  reg         marked_skid_empty;
  wire        marked_skid_valid;
  wire        marked_skid_ready;
  reg  [1:0]  marked_skid_held_mod;
  reg         marked_skid_held_bad;
  reg         marked_skid_held_last;
  reg  [13:0] marked_skid_held_address;
  reg         marked_skid_held_has_x;
  reg         marked_skid_held_has_y;
  wire [1:0]  marked_skid_mod;
  wire        marked_skid_bad;
  wire        marked_skid_last;
  wire [13:0] marked_skid_address;
  wire        marked_skid_has_x;
  wire        marked_skid_has_y;
  reg         marked_valid;
  wire        marked_ready;
  reg  [1:0]  marked_mod;
  reg         marked_bad;
  reg         marked_last;
  reg  [13:0] marked_address;
  reg         marked_has_x;
  reg         marked_has_y;
  reg         gold_job_taken;
  wire        gold_job_ready;
  reg         gold_waiting_valid;
  wire        gold_waiting_ready;
  reg  [1:0]  gold_waiting_mod;
  reg         gold_waiting_scramble;
  reg  [30:0] gold_waiting_c_init;
  reg         scrambler_loaded;
  reg  [1:0]  scrambler_job_mod;
  wire        scrambler_sequenced_ready;
  reg  [61:0] scrambler_gold;
  reg         slot_skid_empty;
  wire        slot_skid_valid;
  wire        slot_skid_ready;
  reg  [1:0]  slot_skid_held_mod;
  reg         slot_skid_held_bad;
  reg         slot_skid_held_last;
  reg  [13:0] slot_skid_held_address;
  reg         slot_skid_held_has_x;
  reg         slot_skid_held_has_y;
  reg  [5:0]  slot_skid_held_sequence;
  wire [1:0]  slot_skid_mod;
  wire        slot_skid_bad;
  wire        slot_skid_last;
  wire [13:0] slot_skid_address;
  wire        slot_skid_has_x;
  wire        slot_skid_has_y;
  wire [5:0]  slot_skid_sequence;
  wire        down_busy_term;
  wire        marked_skid_held_has_x_term;
  wire        marked_skid_held_has_y_term;
  wire [61:0] scrambler_gold_term;
  wire [61:0] scrambler_gold_term_2;
  wire [61:0] scrambler_gold_term_3;
  reg  [5:0]  slot_skid_held_sequence_choice;

  assign down_moves = down_ready || !down_busy;
  assign column_job_ready = down_moves && down_done;
  assign down_busy_term = planner_planned_valid && !receive_job_taken && !column_job_taken;

  always @(*) begin
    case ({(down_job_columns >= 4'd11), down_column})
      5'd0: ri_turn = 3'd0;
      5'd3: ri_turn = 3'd3;
      5'd5: ri_turn = 3'd2;
      5'd8: ri_turn = 3'd1;
      5'd17: ri_turn = 3'd0;
      5'd20: ri_turn = 3'd3;
      5'd23: ri_turn = 3'd2;
      5'd26: ri_turn = 3'd1;
      default: ri_turn = 3'd7;
    endcase
  end

  always @(*) begin
    case ({(down_job_columns >= 4'd11), down_column})
      5'd1: ack_turn = 3'd0;
      5'd2: ack_turn = 3'd3;
      5'd6: ack_turn = 3'd2;
      5'd7: ack_turn = 3'd1;
      5'd18: ack_turn = 3'd0;
      5'd19: ack_turn = 3'd3;
      5'd24: ack_turn = 3'd2;
      5'd25: ack_turn = 3'd1;
      default: ack_turn = 3'd7;
    endcase
  end

  assign down_ready = marked_skid_empty;
  assign marked_skid_valid = classified_valid || !marked_skid_empty;
  assign marked_skid_held_has_x_term = (classified_holds_ri && (classified_ri_bits != 4'd0) &&
      (classified_ri_bits[3:2] == 2'd0) && (classified_ri_bits[1:0] < 2'd3)) ||
      (classified_holds_ack && (classified_ack_bits != 4'd0) && (classified_ack_bits[3:2] == 2'd0) &&
      (classified_ack_bits[1:0] < 2'd3));
  assign marked_skid_held_has_y_term = (classified_holds_ri && (classified_ri_bits == 4'd1)) ||
      (classified_holds_ack && (classified_ack_bits == 4'd1));
  assign marked_skid_mod = marked_skid_empty ? classified_mod : marked_skid_held_mod;
  assign marked_skid_bad = marked_skid_empty ? classified_bad : marked_skid_held_bad;
  assign marked_skid_last = marked_skid_empty ? classified_last : marked_skid_held_last;
  assign marked_skid_address = marked_skid_empty ? classified_address : marked_skid_held_address;
  assign marked_skid_has_x = marked_skid_empty ? marked_skid_held_has_x_term : marked_skid_held_has_x;
  assign marked_skid_has_y = marked_skid_empty ? marked_skid_held_has_y_term : marked_skid_held_has_y;
  assign marked_skid_ready = marked_ready || !marked_valid;
  assign receive_job_ready = (column_job_taken || column_job_ready) && (gold_job_taken || gold_job_ready);
  assign gold_job_ready = !gold_waiting_valid;
  assign gold_waiting_ready = !scrambler_loaded;
  assign marked_ready = scrambler_sequenced_ready && scrambler_loaded;
  assign scrambler_gold_term = {(^{gold_waiting_c_init[25:23], gold_waiting_c_init[17:7], gold_waiting_c_init[5],
      gold_waiting_c_init[3:2], gold_waiting_c_init[0]}),
      (^{gold_waiting_c_init[30], gold_waiting_c_init[24:22], gold_waiting_c_init[16:6], gold_waiting_c_init[4],
      gold_waiting_c_init[0]}), (^{gold_waiting_c_init[30:29], gold_waiting_c_init[23:21], gold_waiting_c_init[15:5],
      gold_waiting_c_init[3:0]}), (^{gold_waiting_c_init[30:28], gold_waiting_c_init[22:20],
      gold_waiting_c_init[14:4]}), (^{gold_waiting_c_init[29:27], gold_waiting_c_init[21:19],
      gold_waiting_c_init[13:3]}), (^{gold_waiting_c_init[28:26], gold_waiting_c_init[20:18],
      gold_waiting_c_init[12:2]}), (^{gold_waiting_c_init[27:25], gold_waiting_c_init[19:17],
      gold_waiting_c_init[11:1]}), (^{gold_waiting_c_init[26:24], gold_waiting_c_init[18:16],
      gold_waiting_c_init[10:0]}), (^{gold_waiting_c_init[30], gold_waiting_c_init[25:23], gold_waiting_c_init[17:15],
      gold_waiting_c_init[9:3]}), (^{gold_waiting_c_init[29], gold_waiting_c_init[24:22], gold_waiting_c_init[16:14],
      gold_waiting_c_init[8:2]}), (^{gold_waiting_c_init[28], gold_waiting_c_init[23:21], gold_waiting_c_init[15:13],
      gold_waiting_c_init[7:1]}), (^{gold_waiting_c_init[27], gold_waiting_c_init[22:20], gold_waiting_c_init[14:12],
      gold_waiting_c_init[6:0]}), (^{gold_waiting_c_init[30], gold_waiting_c_init[26], gold_waiting_c_init[21:19],
      gold_waiting_c_init[13:11], gold_waiting_c_init[5:3]}),
      (^{gold_waiting_c_init[29], gold_waiting_c_init[25], gold_waiting_c_init[20:18], gold_waiting_c_init[12:10],
      gold_waiting_c_init[4:2]}), (^{gold_waiting_c_init[28], gold_waiting_c_init[24], gold_waiting_c_init[19:17],
      gold_waiting_c_init[11:9], gold_waiting_c_init[3:1]}),
      (^{gold_waiting_c_init[27], gold_waiting_c_init[23], gold_waiting_c_init[18:16], gold_waiting_c_init[10:8],
      gold_waiting_c_init[2:0]}), (^{gold_waiting_c_init[30], gold_waiting_c_init[26], gold_waiting_c_init[22],
      gold_waiting_c_init[17:15], gold_waiting_c_init[9:7], gold_waiting_c_init[2]}),
      (^{gold_waiting_c_init[29], gold_waiting_c_init[25], gold_waiting_c_init[21], gold_waiting_c_init[16:14],
      gold_waiting_c_init[8:6], gold_waiting_c_init[1]}),
      (^{gold_waiting_c_init[28], gold_waiting_c_init[24], gold_waiting_c_init[20], gold_waiting_c_init[15:13],
      gold_waiting_c_init[7:5], gold_waiting_c_init[0]}),
      (^{gold_waiting_c_init[30], gold_waiting_c_init[27], gold_waiting_c_init[23], gold_waiting_c_init[19],
      gold_waiting_c_init[14:12], gold_waiting_c_init[6:4], gold_waiting_c_init[2:0]}),
      (^{gold_waiting_c_init[30:29], gold_waiting_c_init[26], gold_waiting_c_init[22], gold_waiting_c_init[18],
      gold_waiting_c_init[13:11], gold_waiting_c_init[5:2]}),
      (^{gold_waiting_c_init[29:28], gold_waiting_c_init[25], gold_waiting_c_init[21], gold_waiting_c_init[17],
      gold_waiting_c_init[12:10], gold_waiting_c_init[4:1]}),
      (^{gold_waiting_c_init[28:27], gold_waiting_c_init[24], gold_waiting_c_init[20], gold_waiting_c_init[16],
      gold_waiting_c_init[11:9], gold_waiting_c_init[3:0]}),
      (^{gold_waiting_c_init[30], gold_waiting_c_init[27:26], gold_waiting_c_init[23], gold_waiting_c_init[19],
      gold_waiting_c_init[15], gold_waiting_c_init[10:8]}),
      (^{gold_waiting_c_init[29], gold_waiting_c_init[26:25], gold_waiting_c_init[22], gold_waiting_c_init[18],
      gold_waiting_c_init[14], gold_waiting_c_init[9:7]}),
      (^{gold_waiting_c_init[28], gold_waiting_c_init[25:24], gold_waiting_c_init[21], gold_waiting_c_init[17],
      gold_waiting_c_init[13], gold_waiting_c_init[8:6]}),
      (^{gold_waiting_c_init[27], gold_waiting_c_init[24:23], gold_waiting_c_init[20], gold_waiting_c_init[16],
      gold_waiting_c_init[12], gold_waiting_c_init[7:5]}),
      (^{gold_waiting_c_init[26], gold_waiting_c_init[23:22], gold_waiting_c_init[19], gold_waiting_c_init[15],
      gold_waiting_c_init[11], gold_waiting_c_init[6:4]}),
      (^{gold_waiting_c_init[25], gold_waiting_c_init[22:21], gold_waiting_c_init[18], gold_waiting_c_init[14],
      gold_waiting_c_init[10], gold_waiting_c_init[5:3]}),
      (^{gold_waiting_c_init[24], gold_waiting_c_init[21:20], gold_waiting_c_init[17], gold_waiting_c_init[13],
      gold_waiting_c_init[9], gold_waiting_c_init[4:2]}),
      (^{gold_waiting_c_init[23], gold_waiting_c_init[20:19], gold_waiting_c_init[16], gold_waiting_c_init[12],
      gold_waiting_c_init[8], gold_waiting_c_init[3:1]}), 31'h5e485840};
  assign scrambler_gold_term_2 = {(^scrambler_gold[35:32]), (^scrambler_gold[34:31]), scrambler_gold[61:33],
      (^{scrambler_gold[4], scrambler_gold[1]}), (^{scrambler_gold[3], scrambler_gold[0]}), scrambler_gold[30:2]};
  assign scrambler_gold_term_3 = {(^scrambler_gold[39:36]), (^scrambler_gold[38:35]), (^scrambler_gold[37:34]),
      (^scrambler_gold[36:33]), (^scrambler_gold[35:32]), (^scrambler_gold[34:31]), scrambler_gold[61:37],
      (^{scrambler_gold[8], scrambler_gold[5]}), (^{scrambler_gold[7], scrambler_gold[4]}),
      (^{scrambler_gold[6], scrambler_gold[3]}), (^{scrambler_gold[5], scrambler_gold[2]}),
      (^{scrambler_gold[4], scrambler_gold[1]}), (^{scrambler_gold[3], scrambler_gold[0]}), scrambler_gold[30:6]};
  assign scrambler_sequenced_ready = slot_skid_empty;
  assign slot_skid_valid = (marked_valid && scrambler_loaded) || !slot_skid_empty;

  always @(*) begin
    case (scrambler_job_mod)
      2'd1: slot_skid_held_sequence_choice = 6'd15;
      2'd2: slot_skid_held_sequence_choice = 6'd63;
      default: slot_skid_held_sequence_choice = 6'd3;
    endcase
  end

  assign slot_skid_mod = slot_skid_empty ? marked_mod : slot_skid_held_mod;
  assign slot_skid_bad = slot_skid_empty ? marked_bad : slot_skid_held_bad;
  assign slot_skid_last = slot_skid_empty ? marked_last : slot_skid_held_last;
  assign slot_skid_address = slot_skid_empty ? marked_address : slot_skid_held_address;
  assign slot_skid_has_x = slot_skid_empty ? marked_has_x : slot_skid_held_has_x;
  assign slot_skid_has_y = slot_skid_empty ? marked_has_y : slot_skid_held_has_y;
  assign slot_skid_sequence = slot_skid_empty ?
      ((scrambler_gold[5:0] ^ scrambler_gold[36:31]) & slot_skid_held_sequence_choice) : slot_skid_held_sequence;
  assign slot_skid_ready = slot_ready || !slot_valid;

  always @(posedge clk) begin
    if (rst) begin
      column_job_taken <= 1'b0;
      down_busy <= 1'b0;
      down_done <= 1'b1;
      looked_up_valid <= 1'b0;
      classified_valid <= 1'b0;
      marked_skid_empty <= 1'b1;
      marked_valid <= 1'b0;
      gold_job_taken <= 1'b0;
      gold_waiting_valid <= 1'b0;
      scrambler_loaded <= 1'b0;
      slot_skid_empty <= 1'b1;
      slot_valid <= 1'b0;
    end else begin
      column_job_taken <= planner_planned_valid && !receive_job_taken && (column_job_taken || column_job_ready) &&
          !receive_job_ready;
      if (down_moves) begin
        if (down_done) begin
          down_busy <= down_busy_term;
          down_done <= !down_busy_term;
        end else begin
          down_done <= down_later == 14'd1;
        end
      end
      if (down_ready) looked_up_valid <= down_busy;
      if (down_ready) classified_valid <= looked_up_valid;
      marked_skid_empty <= marked_skid_ready || !marked_skid_valid;
      if (marked_skid_ready) marked_valid <= marked_skid_valid;
      gold_job_taken <= planner_planned_valid && !receive_job_taken && (gold_job_taken || gold_job_ready) &&
          !receive_job_ready;
      gold_waiting_valid <= gold_waiting_valid ? !gold_waiting_ready :
          (planner_planned_valid && !receive_job_taken && !gold_job_taken);
      scrambler_loaded <= scrambler_loaded ? !(marked_valid && scrambler_loaded && scrambler_sequenced_ready &&
          marked_last) : gold_waiting_valid;
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (column_job_ready) begin
      down_job_mod <= planner_planned_mod;
      down_job_ri_bits <= planner_planned_ri_bits;
      down_job_ack_bits <= planner_planned_ack_bits;
      down_job_bad <= planner_planned_bad;
      down_job_top_row <= planner_planned_top_row;
      down_job_columns <= planner_planned_columns;
      down_job_symbols_of_ri <= planner_planned_symbols_of_ri;
      down_job_symbols_of_ack <= planner_planned_symbols_of_ack;
    end
    if (down_moves) begin
      if (down_done) begin
        down_place <= 14'd0;
        down_column <= 4'd0;
        down_height <= planner_planned_top_row;
        down_later <= planner_planned_top_cell;
      end else begin
        if (down_height == 11'd0) begin
          down_place <= {10'd0, (down_column + 4'd1)};
          down_column <= down_column + 4'd1;
          down_height <= down_job_top_row;
        end else begin
          down_place <= down_place + {10'd0, down_job_columns};
          down_height <= down_height - 11'd1;
        end
        down_later <= down_later - 14'd1;
      end
    end
    if (down_ready) begin
      looked_up_mod <= down_job_mod;
      looked_up_ri_bits <= down_job_ri_bits;
      looked_up_ack_bits <= down_job_ack_bits;
      looked_up_bad <= down_job_bad;
      looked_up_symbols_of_ri <= down_job_symbols_of_ri;
      looked_up_symbols_of_ack <= down_job_symbols_of_ack;
      looked_up_last <= down_done;
      looked_up_address <= down_place;
      looked_up_height <= down_height;
      looked_up_turn_of_ri <= ri_turn;
      looked_up_turn_of_ack <= ack_turn;
    end
    if (down_ready) begin
      classified_mod <= looked_up_mod;
      classified_ri_bits <= looked_up_ri_bits;
      classified_ack_bits <= looked_up_ack_bits;
      classified_bad <= looked_up_bad;
      classified_last <= looked_up_last;
      classified_address <= looked_up_address;
      classified_holds_ri <= !looked_up_turn_of_ri[2] &&
          ({looked_up_height, looked_up_turn_of_ri[1:0]} < looked_up_symbols_of_ri);
      classified_holds_ack <= !looked_up_turn_of_ack[2] &&
          ({looked_up_height, looked_up_turn_of_ack[1:0]} < looked_up_symbols_of_ack);
    end
    if (marked_skid_empty) begin
      marked_skid_held_mod <= classified_mod;
      marked_skid_held_bad <= classified_bad;
      marked_skid_held_last <= classified_last;
      marked_skid_held_address <= classified_address;
      marked_skid_held_has_x <= marked_skid_held_has_x_term;
      marked_skid_held_has_y <= marked_skid_held_has_y_term;
    end
    if (marked_skid_ready) begin
      marked_mod <= marked_skid_mod;
      marked_bad <= marked_skid_bad;
      marked_last <= marked_skid_last;
      marked_address <= marked_skid_address;
      marked_has_x <= marked_skid_has_x;
      marked_has_y <= marked_skid_has_y;
    end
    if (!gold_waiting_valid) begin
      gold_waiting_mod <= planner_planned_mod;
      gold_waiting_scramble <= planner_planned_scramble;
      gold_waiting_c_init <= planner_planned_c_init;
    end
    if (!scrambler_loaded) scrambler_job_mod <= gold_waiting_mod;
    if (!scrambler_loaded) begin
      scrambler_gold <= gold_waiting_scramble ? scrambler_gold_term : 62'h0;
    end else if (marked_valid && scrambler_loaded && scrambler_sequenced_ready) begin
      case (scrambler_job_mod)
        2'd1: scrambler_gold <= {(^scrambler_gold[37:34]), (^scrambler_gold[36:33]), (^scrambler_gold[35:32]),
            (^scrambler_gold[34:31]), scrambler_gold[61:35], (^{scrambler_gold[6], scrambler_gold[3]}),
            (^{scrambler_gold[5], scrambler_gold[2]}), (^{scrambler_gold[4], scrambler_gold[1]}),
            (^{scrambler_gold[3], scrambler_gold[0]}), scrambler_gold[30:4]};
        2'd2: scrambler_gold <= scrambler_gold_term_3;
        default: scrambler_gold <= scrambler_gold_term_2;
      endcase
    end
    if (slot_skid_empty) begin
      slot_skid_held_mod <= marked_mod;
      slot_skid_held_bad <= marked_bad;
      slot_skid_held_last <= marked_last;
      slot_skid_held_address <= marked_address;
      slot_skid_held_has_x <= marked_has_x;
      slot_skid_held_has_y <= marked_has_y;
      slot_skid_held_sequence <= (scrambler_gold[5:0] ^ scrambler_gold[36:31]) & slot_skid_held_sequence_choice;
    end
    if (slot_skid_ready) begin
      slot_mod <= slot_skid_mod;
      slot_bad <= slot_skid_bad;
      slot_last <= slot_skid_last;
      slot_address <= slot_skid_address;
      slot_has_x <= slot_skid_has_x;
      slot_has_y <= slot_skid_has_y;
      slot_sequence <= slot_skid_sequence;
    end
  end
endmodule

// Lists the cells of each field, and of the data.
// Described in GridWalks.java, FieldJobs.java.
module harqgen_lte_ulsch_demux_rows (
  input  wire        clk,
  input  wire        rst,
  // late_waiting_*
  input  wire        late_waiting_valid,
  input  wire [6:0]  late_waiting_cqi_bits,
  input  wire [3:0]  late_waiting_ri_bits,
  input  wire [3:0]  late_waiting_ack_bits,
  input  wire [13:0] late_waiting_top_cell,
  input  wire [10:0] late_waiting_top_row,
  input  wire [3:0]  late_waiting_columns,
  input  wire [13:0] late_waiting_symbols_of_cqi,
  input  wire [12:0] late_waiting_symbols_of_ri,
  input  wire [12:0] late_waiting_symbols_of_ack,
  // verdict_waiting_*
  input  wire        verdict_waiting_valid,
  // read_job_*
  input  wire        read_job_taken,
  output wire        read_job_ready,
  // filled_*
  output reg         filled_valid,
  input  wire        filled_ready,
  output reg         filled_last,
  output reg  [13:0] filled_address,
  output reg         filled_is_control,
  output reg         filled_ends_field,
  output reg         filled_overwritten
);

  reg         turn_job_taken;
  wire        turn_job_ready;
  reg  [1:0]  turn_field_number;
  wire        turn_field_number_is_final;
  wire        turn_field_number_ready;
  wire        choice_ready;
  reg         chosen_valid;
  wire        chosen_ready;
  reg         chosen_data;
  reg         bottom_job_taken;
  wire        bottom_job_ready;
  reg  [1:0]  bottom_field_number;
  wire        bottom_field_number_is_final;
  wire        bottom_field_number_ready;
  wire        at_bottom_ready;
  reg         bottom_waiting_valid;
  wire        bottom_waiting_ready;
  reg  [13:0] bottom_waiting_top_cell;
  reg  [3:0]  bottom_waiting_columns;
  reg  [1:0]  bottom_waiting_field_number;
  reg  [13:0] bottom_waiting_field_symbols;
  reg         up_busy;
  reg         up_done;
  wire        up_ready;
  wire        up_moves;
  reg  [3:0]  up_job_columns;
  reg  [1:0]  up_job_field_number;
  reg  [13:0] up_before_row;
  reg  [1:0]  up_turn;
  reg  [12:0] up_left;
  reg  [3:0]  distance;
  reg         at_bottom_cell_skid_empty;
  wire        at_bottom_cell_skid_valid;
  wire        at_bottom_cell_skid_ready;
  reg         at_bottom_cell_skid_held_last;
  reg  [13:0] at_bottom_cell_skid_held_address;
  reg         at_bottom_cell_skid_held_ends_field;
  wire        at_bottom_cell_skid_last;
  wire [13:0] at_bottom_cell_skid_address;
  wire        at_bottom_cell_skid_ends_field;
  reg         at_bottom_cell_valid;
  wire        at_bottom_cell_ready;
  reg         at_bottom_cell_last;
  reg  [13:0] at_bottom_cell_address;
  reg         at_bottom_cell_ends_field;
  reg         row_job_taken;
  wire        row_job_ready;
  reg         row_waiting_valid;
  wire        row_waiting_ready;
  reg  [13:0] row_waiting_top_cell;
  reg  [10:0] row_waiting_top_row;
  reg  [3:0]  row_waiting_columns;
  reg  [13:0] row_waiting_symbols_of_cqi;
  reg  [12:0] row_waiting_symbols_of_ri;
  reg  [12:0] row_waiting_symbols_of_ack;
  reg         along_busy;
  reg         along_done;
  wire        along_ready;
  wire        along_moves;
  reg  [13:0] along_job_top_cell;
  reg  [3:0]  along_job_columns;
  reg  [13:0] along_job_symbols_of_cqi;
  reg  [12:0] along_job_symbols_of_ri;
  reg  [12:0] along_job_symbols_of_ack;
  reg  [13:0] along_place;
  reg  [3:0]  along_column;
  reg  [10:0] along_height;
  reg  [13:0] along_later;
  reg  [2:0]  ri_turn;
  reg  [2:0]  ack_turn;
  reg         looked_up_valid;
  reg  [13:0] looked_up_top_cell;
  reg  [13:0] looked_up_symbols_of_cqi;
  reg  [12:0] looked_up_symbols_of_ri;
  reg  [12:0] looked_up_symbols_of_ack;
  reg         looked_up_last;
  reg  [13:0] looked_up_address;
  reg  [10:0] looked_up_height;
  reg  [2:0]  looked_up_turn_of_ri;
  reg  [2:0]  looked_up_turn_of_ack;
  reg         classified_valid;
  reg  [13:0] classified_top_cell;
  reg  [13:0] classified_symbols_of_cqi;
  reg  [12:0] classified_symbols_of_ri;
  reg         classified_last;
  reg  [13:0] classified_address;
  reg         classified_holds_ri;
  reg         classified_holds_ack;
  reg  [13:0] free_cells;
  reg         counted_valid;
  reg  [13:0] counted_symbols_of_cqi;
  reg  [13:0] counted_address;
  reg         counted_holds_ack;
  reg  [13:0] counted_free_number;
  reg  [13:0] counted_last_number;
  reg         by_rows_skid_empty;
  wire        by_rows_skid_valid;
  wire        by_rows_skid_ready;
  reg         by_rows_skid_held_last;
  reg  [13:0] by_rows_skid_held_address;
  reg         by_rows_skid_held_is_control;
  reg         by_rows_skid_held_ends_field;
  reg         by_rows_skid_held_overwritten;
  wire        by_rows_skid_last;
  wire [13:0] by_rows_skid_address;
  wire        by_rows_skid_is_control;
  wire        by_rows_skid_ends_field;
  wire        by_rows_skid_overwritten;
  reg         by_rows_valid;
  wire        by_rows_ready;
  reg         by_rows_last;
  reg  [13:0] by_rows_address;
  reg         by_rows_is_control;
  reg         by_rows_ends_field;
  reg         by_rows_overwritten;
  wire        cell_ready;
  reg         filled_skid_empty;
  wire        filled_skid_valid;
  wire        filled_skid_ready;
  reg         filled_skid_held_last;
  reg  [13:0] filled_skid_held_address;
  reg         filled_skid_held_is_control;
  reg         filled_skid_held_ends_field;
  reg         filled_skid_held_overwritten;
  wire        filled_skid_last;
  wire [13:0] filled_skid_address;
  wire        filled_skid_is_control;
  wire        filled_skid_ends_field;
  wire        filled_skid_overwritten;
  wire        turn_field_number_term;
  reg  [6:0]  turn_field_number_ready_choice;
  wire        turn_field_number_ready_term;
  wire        bottom_field_number_term;
  reg  [6:0]  bottom_field_number_ready_choice;
  wire        bottom_field_number_ready_term;
  wire [13:0] at_bottom_cell_skid_held_address_sum;
  wire        filled_skid_held_last_term;

  assign turn_field_number_is_final = turn_field_number == 2'd2;
  assign turn_job_ready = turn_field_number_ready && turn_field_number_is_final;
  assign turn_field_number_term = late_waiting_valid && verdict_waiting_valid && !read_job_taken && !turn_job_taken;

  always @(*) begin
    case (turn_field_number)
      2'd0: turn_field_number_ready_choice = {3'd0, late_waiting_ri_bits};
      2'd1: turn_field_number_ready_choice = {3'd0, late_waiting_ack_bits};
      default: turn_field_number_ready_choice = late_waiting_cqi_bits;
    endcase
  end

  assign turn_field_number_ready_term = (turn_field_number == 2'd2) || (turn_field_number_ready_choice != 7'd0);
  assign turn_field_number_ready = !turn_field_number_ready_term || choice_ready;
  assign choice_ready = !chosen_valid;
  assign bottom_field_number_is_final = bottom_field_number == 2'd2;
  assign bottom_job_ready = bottom_field_number_ready && bottom_field_number_is_final;
  assign bottom_field_number_term = late_waiting_valid && verdict_waiting_valid && !read_job_taken && !bottom_job_taken;

  always @(*) begin
    case (bottom_field_number)
      2'd0: bottom_field_number_ready_choice = {3'd0, late_waiting_ri_bits};
      2'd1: bottom_field_number_ready_choice = {3'd0, late_waiting_ack_bits};
      default: bottom_field_number_ready_choice = late_waiting_cqi_bits;
    endcase
  end

  assign bottom_field_number_ready_term = (bottom_field_number_ready_choice != 7'd0) && (bottom_field_number != 2'd2);
  assign bottom_field_number_ready = !bottom_field_number_ready_term || at_bottom_ready;
  assign at_bottom_ready = !bottom_waiting_valid;
  assign up_moves = up_ready || !up_busy;
  assign bottom_waiting_ready = up_moves && up_done;

  always @(*) begin
    case ({(up_job_field_number == 2'd1), (up_job_columns >= 4'd11), up_turn})
      4'd0: distance = 4'd1;
      4'd1: distance = 4'd9;
      4'd2: distance = 4'd6;
      4'd4: distance = 4'd2;
      4'd5: distance = 4'd11;
      4'd6: distance = 4'd8;
      4'd7: distance = 4'd5;
      4'd8: distance = 4'd2;
      4'd9: distance = 4'd8;
      4'd10: distance = 4'd7;
      4'd11: distance = 4'd3;
      4'd12: distance = 4'd3;
      4'd13: distance = 4'd10;
      4'd14: distance = 4'd9;
      default: distance = 4'd4;
    endcase
  end

  assign up_ready = at_bottom_cell_skid_empty;
  assign at_bottom_cell_skid_valid = up_busy || !at_bottom_cell_skid_empty;
  assign at_bottom_cell_skid_held_address_sum = up_before_row + {10'd0, distance};
  assign at_bottom_cell_skid_last = at_bottom_cell_skid_empty ? up_done : at_bottom_cell_skid_held_last;
  assign at_bottom_cell_skid_address = at_bottom_cell_skid_empty ? at_bottom_cell_skid_held_address_sum :
      at_bottom_cell_skid_held_address;
  assign at_bottom_cell_skid_ends_field = at_bottom_cell_skid_empty ? up_done : at_bottom_cell_skid_held_ends_field;
  assign at_bottom_cell_skid_ready = at_bottom_cell_ready || !at_bottom_cell_valid;
  assign read_job_ready = (turn_job_taken || turn_job_ready) && (bottom_job_taken || bottom_job_ready) &&
      (row_job_taken || row_job_ready);
  assign row_job_ready = !row_waiting_valid;
  assign along_moves = along_ready || !along_busy;
  assign row_waiting_ready = along_moves && along_done;

  always @(*) begin
    case ({(along_job_columns >= 4'd11), along_column})
      5'd0: ri_turn = 3'd0;
      5'd3: ri_turn = 3'd3;
      5'd5: ri_turn = 3'd2;
      5'd8: ri_turn = 3'd1;
      5'd17: ri_turn = 3'd0;
      5'd20: ri_turn = 3'd3;
      5'd23: ri_turn = 3'd2;
      5'd26: ri_turn = 3'd1;
      default: ri_turn = 3'd7;
    endcase
  end

  always @(*) begin
    case ({(along_job_columns >= 4'd11), along_column})
      5'd1: ack_turn = 3'd0;
      5'd2: ack_turn = 3'd3;
      5'd6: ack_turn = 3'd2;
      5'd7: ack_turn = 3'd1;
      5'd18: ack_turn = 3'd0;
      5'd19: ack_turn = 3'd3;
      5'd24: ack_turn = 3'd2;
      5'd25: ack_turn = 3'd1;
      default: ack_turn = 3'd7;
    endcase
  end

  assign along_ready = by_rows_skid_empty;
  assign by_rows_skid_valid = counted_valid || !by_rows_skid_empty;
  assign by_rows_skid_last = by_rows_skid_empty ? (counted_free_number == counted_last_number) : by_rows_skid_held_last;
  assign by_rows_skid_address = by_rows_skid_empty ? counted_address : by_rows_skid_held_address;
  assign by_rows_skid_is_control = by_rows_skid_empty ? (counted_free_number < counted_symbols_of_cqi) :
      by_rows_skid_held_is_control;
  assign by_rows_skid_ends_field = by_rows_skid_empty ? ((counted_free_number + 14'd1) == counted_symbols_of_cqi) :
      by_rows_skid_held_ends_field;
  assign by_rows_skid_overwritten = by_rows_skid_empty ? counted_holds_ack : by_rows_skid_held_overwritten;
  assign by_rows_skid_ready = by_rows_ready || !by_rows_valid;
  assign at_bottom_cell_ready = cell_ready && chosen_valid && !chosen_data;
  assign by_rows_ready = cell_ready && chosen_valid && chosen_data;
  assign chosen_ready = chosen_valid && (chosen_data ? by_rows_valid : at_bottom_cell_valid) && cell_ready &&
      (chosen_data ? by_rows_last : at_bottom_cell_last);
  assign cell_ready = filled_skid_empty;
  assign filled_skid_valid = (chosen_valid && (chosen_data ? by_rows_valid : at_bottom_cell_valid)) ||
      !filled_skid_empty;
  assign filled_skid_held_last_term = (chosen_data ? by_rows_last : at_bottom_cell_last) &&
      !(!chosen_data || by_rows_is_control);
  assign filled_skid_last = filled_skid_empty ? filled_skid_held_last_term : filled_skid_held_last;
  assign filled_skid_address = filled_skid_empty ? (chosen_data ? by_rows_address : at_bottom_cell_address) :
      filled_skid_held_address;
  assign filled_skid_is_control = filled_skid_empty ? (!chosen_data || by_rows_is_control) :
      filled_skid_held_is_control;
  assign filled_skid_ends_field = filled_skid_empty ? (chosen_data ? by_rows_ends_field : at_bottom_cell_ends_field) :
      filled_skid_held_ends_field;
  assign filled_skid_overwritten = filled_skid_empty ? (chosen_data && by_rows_overwritten) :
      filled_skid_held_overwritten;
  assign filled_skid_ready = filled_ready || !filled_valid;

  always @(posedge clk) begin
    if (rst) begin
      turn_job_taken <= 1'b0;
      turn_field_number <= 2'd0;
      chosen_valid <= 1'b0;
      bottom_job_taken <= 1'b0;
      bottom_field_number <= 2'd0;
      bottom_waiting_valid <= 1'b0;
      up_busy <= 1'b0;
      up_done <= 1'b1;
      at_bottom_cell_skid_empty <= 1'b1;
      at_bottom_cell_valid <= 1'b0;
      row_job_taken <= 1'b0;
      row_waiting_valid <= 1'b0;
      along_busy <= 1'b0;
      along_done <= 1'b1;
      looked_up_valid <= 1'b0;
      classified_valid <= 1'b0;
      free_cells <= 14'd0;
      counted_valid <= 1'b0;
      by_rows_skid_empty <= 1'b1;
      by_rows_valid <= 1'b0;
      filled_skid_empty <= 1'b1;
      filled_valid <= 1'b0;
    end else begin
      turn_job_taken <= late_waiting_valid && verdict_waiting_valid && !read_job_taken &&
          (turn_job_taken || turn_job_ready) && !read_job_ready;
      if (turn_field_number_term && turn_field_number_ready) begin
        turn_field_number <= !turn_field_number_is_final ? (turn_field_number + 2'd1) : 2'd0;
      end
      chosen_valid <= chosen_valid ? !chosen_ready : (turn_field_number_term && turn_field_number_ready_term);
      bottom_job_taken <= late_waiting_valid && verdict_waiting_valid && !read_job_taken &&
          (bottom_job_taken || bottom_job_ready) && !read_job_ready;
      if (bottom_field_number_term && bottom_field_number_ready) begin
        bottom_field_number <= !bottom_field_number_is_final ? (bottom_field_number + 2'd1) : 2'd0;
      end
      bottom_waiting_valid <= bottom_waiting_valid ? !bottom_waiting_ready :
          (bottom_field_number_term && bottom_field_number_ready_term);
      if (up_moves) begin
        if (up_done) begin
          up_busy <= bottom_waiting_valid;
          up_done <= !bottom_waiting_valid || (bottom_waiting_field_symbols[12:1] == 12'd0);
        end else begin
          up_done <= up_left == 13'd2;
        end
      end
      at_bottom_cell_skid_empty <= at_bottom_cell_skid_ready || !at_bottom_cell_skid_valid;
      if (at_bottom_cell_skid_ready) at_bottom_cell_valid <= at_bottom_cell_skid_valid;
      row_job_taken <= late_waiting_valid && verdict_waiting_valid && !read_job_taken &&
          (row_job_taken || row_job_ready) && !read_job_ready;
      row_waiting_valid <= row_waiting_valid ? !row_waiting_ready :
          (late_waiting_valid && verdict_waiting_valid && !read_job_taken && !row_job_taken);
      if (along_moves) begin
        if (along_done) begin
          along_busy <= row_waiting_valid;
          along_done <= !row_waiting_valid;
        end else begin
          along_done <= along_later == 14'd1;
        end
      end
      if (along_ready) looked_up_valid <= along_busy;
      if (along_ready) classified_valid <= looked_up_valid;
      if (classified_valid && along_ready) begin
        free_cells <= !classified_last ? (free_cells + {13'd0, !classified_holds_ri}) : 14'd0;
      end
      if (along_ready) counted_valid <= classified_valid && !classified_holds_ri;
      by_rows_skid_empty <= by_rows_skid_ready || !by_rows_skid_valid;
      if (by_rows_skid_ready) by_rows_valid <= by_rows_skid_valid;
      filled_skid_empty <= filled_skid_ready || !filled_skid_valid;
      if (filled_skid_ready) filled_valid <= filled_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!chosen_valid) chosen_data <= turn_field_number == 2'd2;
    if (!bottom_waiting_valid) begin
      bottom_waiting_top_cell <= late_waiting_top_cell;
      bottom_waiting_columns <= late_waiting_columns;
      bottom_waiting_field_number <= bottom_field_number;
      case (bottom_field_number)
        2'd0: bottom_waiting_field_symbols <= {1'b0, late_waiting_symbols_of_ri};
        2'd1: bottom_waiting_field_symbols <= {1'b0, late_waiting_symbols_of_ack};
        default: bottom_waiting_field_symbols <= late_waiting_symbols_of_cqi;
      endcase
    end
    if (bottom_waiting_ready) begin
      up_job_columns <= bottom_waiting_columns;
      up_job_field_number <= bottom_waiting_field_number;
    end
    if (up_moves) begin
      if (up_done) begin
        up_before_row <= bottom_waiting_top_cell - {10'd0, bottom_waiting_columns};
        up_turn <= 2'd0;
        up_left <= bottom_waiting_field_symbols[12:0];
      end else begin
        up_turn <= up_turn + 2'd1;
        up_before_row <= (up_turn == 2'd3) ? (up_before_row - {10'd0, up_job_columns}) : up_before_row;
        up_left <= up_left - 13'd1;
      end
    end
    if (at_bottom_cell_skid_empty) begin
      at_bottom_cell_skid_held_last <= up_done;
      at_bottom_cell_skid_held_address <= at_bottom_cell_skid_held_address_sum;
      at_bottom_cell_skid_held_ends_field <= up_done;
    end
    if (at_bottom_cell_skid_ready) begin
      at_bottom_cell_last <= at_bottom_cell_skid_last;
      at_bottom_cell_address <= at_bottom_cell_skid_address;
      at_bottom_cell_ends_field <= at_bottom_cell_skid_ends_field;
    end
    if (!row_waiting_valid) begin
      row_waiting_top_cell <= late_waiting_top_cell;
      row_waiting_top_row <= late_waiting_top_row;
      row_waiting_columns <= late_waiting_columns;
      row_waiting_symbols_of_cqi <= late_waiting_symbols_of_cqi;
      row_waiting_symbols_of_ri <= late_waiting_symbols_of_ri;
      row_waiting_symbols_of_ack <= late_waiting_symbols_of_ack;
    end
    if (row_waiting_ready) begin
      along_job_top_cell <= row_waiting_top_cell;
      along_job_columns <= row_waiting_columns;
      along_job_symbols_of_cqi <= row_waiting_symbols_of_cqi;
      along_job_symbols_of_ri <= row_waiting_symbols_of_ri;
      along_job_symbols_of_ack <= row_waiting_symbols_of_ack;
    end
    if (along_moves) begin
      if (along_done) begin
        along_place <= 14'd0;
        along_column <= 4'd0;
        along_height <= row_waiting_top_row;
        along_later <= row_waiting_top_cell;
      end else begin
        along_place <= along_place + 14'd1;
        along_column <= ((along_column + 4'd1) != along_job_columns) ? (along_column + 4'd1) : 4'd0;
        along_height <= ((along_column + 4'd1) == along_job_columns) ? (along_height - 11'd1) : along_height;
        along_later <= along_later - 14'd1;
      end
    end
    if (along_ready) begin
      looked_up_top_cell <= along_job_top_cell;
      looked_up_symbols_of_cqi <= along_job_symbols_of_cqi;
      looked_up_symbols_of_ri <= along_job_symbols_of_ri;
      looked_up_symbols_of_ack <= along_job_symbols_of_ack;
      looked_up_last <= along_done;
      looked_up_address <= along_place;
      looked_up_height <= along_height;
      looked_up_turn_of_ri <= ri_turn;
      looked_up_turn_of_ack <= ack_turn;
    end
    if (along_ready) begin
      classified_top_cell <= looked_up_top_cell;
      classified_symbols_of_cqi <= looked_up_symbols_of_cqi;
      classified_symbols_of_ri <= looked_up_symbols_of_ri;
      classified_last <= looked_up_last;
      classified_address <= looked_up_address;
      classified_holds_ri <= !looked_up_turn_of_ri[2] &&
          ({looked_up_height, looked_up_turn_of_ri[1:0]} < looked_up_symbols_of_ri);
      classified_holds_ack <= !looked_up_turn_of_ack[2] &&
          ({looked_up_height, looked_up_turn_of_ack[1:0]} < looked_up_symbols_of_ack);
    end
    if (along_ready) begin
      counted_symbols_of_cqi <= classified_symbols_of_cqi;
      counted_address <= classified_address;
      counted_holds_ack <= classified_holds_ack;
      counted_free_number <= free_cells;
      counted_last_number <= classified_top_cell - {1'b0, classified_symbols_of_ri};
    end
    if (by_rows_skid_empty) begin
      by_rows_skid_held_last <= counted_free_number == counted_last_number;
      by_rows_skid_held_address <= counted_address;
      by_rows_skid_held_is_control <= counted_free_number < counted_symbols_of_cqi;
      by_rows_skid_held_ends_field <= (counted_free_number + 14'd1) == counted_symbols_of_cqi;
      by_rows_skid_held_overwritten <= counted_holds_ack;
    end
    if (by_rows_skid_ready) begin
      by_rows_last <= by_rows_skid_last;
      by_rows_address <= by_rows_skid_address;
      by_rows_is_control <= by_rows_skid_is_control;
      by_rows_ends_field <= by_rows_skid_ends_field;
      by_rows_overwritten <= by_rows_skid_overwritten;
    end
    if (filled_skid_empty) begin
      filled_skid_held_last <= filled_skid_held_last_term;
      filled_skid_held_address <= chosen_data ? by_rows_address : at_bottom_cell_address;
      filled_skid_held_is_control <= !chosen_data || by_rows_is_control;
      filled_skid_held_ends_field <= chosen_data ? by_rows_ends_field : at_bottom_cell_ends_field;
      filled_skid_held_overwritten <= chosen_data && by_rows_overwritten;
    end
    if (filled_skid_ready) begin
      filled_last <= filled_skid_last;
      filled_address <= filled_skid_address;
      filled_is_control <= filled_skid_is_control;
      filled_ends_field <= filled_skid_ends_field;
      filled_overwritten <= filled_skid_overwritten;
    end
  end

  wire unused_bits = bottom_waiting_field_symbols[13];
endmodule

// Decodes the RI, the ACK and the CQI in turn.
// Described in LteUlschDemuxCore.java, ControlReceiver.java, FieldJobs.java, ControlRoutes.java.
module harqgen_lte_ulsch_demux_fields (
  input  wire        clk,
  input  wire        rst,
  // late_waiting_*
  input  wire        late_waiting_valid,
  input  wire [1:0]  late_waiting_mod,
  input  wire [6:0]  late_waiting_cqi_bits,
  input  wire [3:0]  late_waiting_ri_bits,
  input  wire [3:0]  late_waiting_ack_bits,
  input  wire        late_waiting_stand_in,
  input  wire [13:0] late_waiting_symbols_of_cqi,
  input  wire [12:0] late_waiting_symbols_of_ri,
  input  wire [12:0] late_waiting_symbols_of_ack,
  // verdict_waiting_*
  input  wire        verdict_waiting_valid,
  input  wire        verdict_waiting_bad,
  // read_*
  input  wire        read_valid,
  input  wire        read_is_control,
  input  wire        read_ends_field,
  input  wire [35:0] read_data,
  // control_*
  output wire        control_ready,
  // field_job_*
  input  wire        field_job_taken,
  // outer_field_job_*
  output wire        outer_field_job_ready,
  // decoded_*
  output reg         decoded_valid,
  input  wire        decoded_ready,
  output reg         decoded_data,
  output reg         decoded_last,
  output reg         decoded_verdict,
  output reg         decoded_bad,
  output reg         decoded_count,
  output reg  [1:0]  decoded_field_number
);

  reg  [1:0]  each_field_number;
  wire        each_field_number_is_final;
  wire        each_field_number_ready;
  reg         decoder_job_taken;
  wire        decoder_job_ready;
  wire        present_ready;
  reg         field_valid;
  wire        field_ready;
  reg  [1:0]  field_mod;
  reg         field_stand_in;
  reg  [1:0]  field_field_number;
  reg  [13:0] field_field_symbols;
  reg  [6:0]  field_message_bits;
  reg         field_job_valid;
  wire        field_job_ready;
  reg         field_job_bad;
  reg  [6:0]  field_job_message_bits;
  reg         field_job_has_x;
  reg         field_job_has_y;
  reg  [16:0] field_job_sent_bits;
  reg  [2:0]  field_job_top_lane;
  reg         field_job_is_short;
  reg  [6:0]  field_job_block_bits;
  reg  [16:0] field_job_block_length;
  reg  [6:0]  field_job_message_top;
  reg         slot_job_taken;
  wire        slot_job_ready;
  wire        sent_slots_slot_valid;
  wire        sent_slots_slot_ready;
  wire        sent_slots_slot_has_x;
  wire        sent_slots_slot_has_y;
  wire        sent_slots_slot_is_short;
  wire        sent_slots_slot_illegal_settings;
  wire        sent_slots_slot_last;
  wire [2:0]  sent_slots_slot_lane;
  wire        sent_slots_slot_is_x;
  wire        sent_slots_slot_in_block;
  wire [10:0] sent_slots_slot_terms;
  wire        fitter_descrambled_valid;
  wire        fitter_descrambled_ready;
  wire        fitter_descrambled_has_x;
  wire        fitter_descrambled_has_y;
  wire        fitter_descrambled_is_short;
  wire        fitter_descrambled_illegal_settings;
  wire        fitter_descrambled_last;
  wire        fitter_descrambled_in_block;
  wire [10:0] fitter_descrambled_terms;
  wire [6:0]  fitter_descrambled_data;
  reg         frame_end_taken;
  wire        frame_end_ready;
  wire        way_ready;
  reg         ways_waiting1_valid;
  wire        ways_waiting1_ready;
  reg  [1:0]  ways_waiting1_data;
  reg         ways_waiting2_valid;
  wire        ways_waiting2_ready;
  reg  [1:0]  ways_waiting2_data;
  reg         ways_waiting3_valid;
  wire        ways_waiting3_ready;
  reg  [1:0]  ways_waiting3_data;
  reg         ways_waiting4_valid;
  wire        ways_waiting4_ready;
  reg  [1:0]  ways_waiting4_data;
  reg         short_job_taken;
  wire        short_job_ready;
  wire        short_code_ready;
  reg         short_llrs_taken;
  wire        short_llrs_ready;
  wire        short_llr_ready;
  wire        short_decoder_message_valid;
  wire        short_decoder_message_ready;
  wire        short_decoder_message_last;
  wire        short_decoder_message_data;
  reg         block_llrs_taken;
  wire        block_llrs_ready;
  wire        block_llr_ready;
  reg         block_job_taken;
  wire        block_job_ready;
  wire        block_ready;
  wire        decoder_crc_message_valid;
  wire        decoder_crc_message_ready;
  wire        decoder_crc_message_last;
  wire        decoder_crc_message_heard;
  wire        decoder_crc_message_data;
  wire [7:0]  decoder_crc_message_found_mask;
  wire        message_ready;
  reg         order_taken;
  wire        order_ready;
  reg         choices_waiting1_valid;
  wire        choices_waiting1_ready;
  reg         choices_waiting1_bad;
  reg  [1:0]  choices_waiting1_field_number;
  reg         choices_waiting1_data;
  reg         choices_waiting2_valid;
  wire        choices_waiting2_ready;
  reg         choices_waiting2_bad;
  reg  [1:0]  choices_waiting2_field_number;
  reg         choices_waiting2_data;
  reg         choices_waiting3_valid;
  wire        choices_waiting3_ready;
  reg         choices_waiting3_bad;
  reg  [1:0]  choices_waiting3_field_number;
  reg         choices_waiting3_data;
  wire        packet_ready;
  reg         decoded_skid_empty;
  wire        decoded_skid_valid;
  wire        decoded_skid_ready;
  reg         decoded_skid_held_data;
  reg         decoded_skid_held_last;
  reg         decoded_skid_held_verdict;
  reg         decoded_skid_held_bad;
  reg         decoded_skid_held_count;
  reg  [1:0]  decoded_skid_held_field_number;
  wire        decoded_skid_data;
  wire        decoded_skid_last;
  wire        decoded_skid_verdict;
  wire        decoded_skid_bad;
  wire        decoded_skid_count;
  wire [1:0]  decoded_skid_field_number;
  reg  [6:0]  decoder_job_ready_choice;
  reg  [16:0] field_job_sent_bits_choice;
  reg         ways_waiting4_ready_choice;
  reg         ways_waiting4_ready_choice_2;
  wire        choices_waiting3_ready_term;
  reg         decoded_skid_held_data_choice;
  reg         decoded_skid_held_verdict_choice;

  harqgen_lte_ulsch_demux_fields_sent_slots sent_slots (
    .clk                   (clk),
    .rst                   (rst),
    .field_job_valid       (field_job_valid),
    .field_job_bad         (field_job_bad),
    .field_job_has_x       (field_job_has_x),
    .field_job_has_y       (field_job_has_y),
    .field_job_sent_bits   (field_job_sent_bits),
    .field_job_top_lane    (field_job_top_lane),
    .field_job_is_short    (field_job_is_short),
    .slot_job_taken        (slot_job_taken),
    .slot_job_ready        (slot_job_ready),
    .slot_valid            (sent_slots_slot_valid),
    .slot_ready            (sent_slots_slot_ready),
    .slot_has_x            (sent_slots_slot_has_x),
    .slot_has_y            (sent_slots_slot_has_y),
    .slot_is_short         (sent_slots_slot_is_short),
    .slot_illegal_settings (sent_slots_slot_illegal_settings),
    .slot_last             (sent_slots_slot_last),
    .slot_lane             (sent_slots_slot_lane),
    .slot_is_x             (sent_slots_slot_is_x),
    .slot_in_block         (sent_slots_slot_in_block),
    .slot_terms            (sent_slots_slot_terms)
  );

  harqgen_lte_ulsch_demux_fields_fitter fitter (
    .clk                              (clk),
    .rst                              (rst),
    .read_valid                       (read_valid),
    .read_is_control                  (read_is_control),
    .read_ends_field                  (read_ends_field),
    .read_data                        (read_data),
    .control_ready                    (control_ready),
    .sent_slots_slot_valid            (sent_slots_slot_valid),
    .sent_slots_slot_ready            (sent_slots_slot_ready),
    .sent_slots_slot_has_x            (sent_slots_slot_has_x),
    .sent_slots_slot_has_y            (sent_slots_slot_has_y),
    .sent_slots_slot_is_short         (sent_slots_slot_is_short),
    .sent_slots_slot_illegal_settings (sent_slots_slot_illegal_settings),
    .sent_slots_slot_last             (sent_slots_slot_last),
    .sent_slots_slot_lane             (sent_slots_slot_lane),
    .sent_slots_slot_is_x             (sent_slots_slot_is_x),
    .sent_slots_slot_in_block         (sent_slots_slot_in_block),
    .sent_slots_slot_terms            (sent_slots_slot_terms),
    .descrambled_valid                (fitter_descrambled_valid),
    .descrambled_ready                (fitter_descrambled_ready),
    .descrambled_has_x                (fitter_descrambled_has_x),
    .descrambled_has_y                (fitter_descrambled_has_y),
    .descrambled_is_short             (fitter_descrambled_is_short),
    .descrambled_illegal_settings     (fitter_descrambled_illegal_settings),
    .descrambled_last                 (fitter_descrambled_last),
    .descrambled_in_block             (fitter_descrambled_in_block),
    .descrambled_terms                (fitter_descrambled_terms),
    .descrambled_data                 (fitter_descrambled_data)
  );

  harqgen_lte_ulsch_demux_fields_short_decoder short_decoder (
    .clk                                 (clk),
    .rst                                 (rst),
    .field_job_valid                     (field_job_valid),
    .field_job_bad                       (field_job_bad),
    .field_job_message_bits              (field_job_message_bits),
    .field_job_has_x                     (field_job_has_x),
    .field_job_has_y                     (field_job_has_y),
    .field_job_is_short                  (field_job_is_short),
    .fitter_descrambled_valid            (fitter_descrambled_valid),
    .fitter_descrambled_has_x            (fitter_descrambled_has_x),
    .fitter_descrambled_has_y            (fitter_descrambled_has_y),
    .fitter_descrambled_is_short         (fitter_descrambled_is_short),
    .fitter_descrambled_illegal_settings (fitter_descrambled_illegal_settings),
    .fitter_descrambled_last             (fitter_descrambled_last),
    .fitter_descrambled_terms            (fitter_descrambled_terms),
    .fitter_descrambled_data             (fitter_descrambled_data),
    .short_job_taken                     (short_job_taken),
    .short_code_ready                    (short_code_ready),
    .short_llrs_taken                    (short_llrs_taken),
    .short_llr_ready                     (short_llr_ready),
    .message_valid                       (short_decoder_message_valid),
    .message_ready                       (short_decoder_message_ready),
    .message_last                        (short_decoder_message_last),
    .message_data                        (short_decoder_message_data)
  );

  harqgen_lte_ulsch_demux_fields_decoder decoder (
    .clk                         (clk),
    .rst                         (rst),
    .field_job_valid             (field_job_valid),
    .field_job_bad               (field_job_bad),
    .field_job_is_short          (field_job_is_short),
    .field_job_block_bits        (field_job_block_bits),
    .field_job_block_length      (field_job_block_length),
    .field_job_message_top       (field_job_message_top),
    .fitter_descrambled_valid    (fitter_descrambled_valid),
    .fitter_descrambled_in_block (fitter_descrambled_in_block),
    .fitter_descrambled_data     (fitter_descrambled_data),
    .block_llrs_taken            (block_llrs_taken),
    .block_llr_ready             (block_llr_ready),
    .block_job_taken             (block_job_taken),
    .block_ready                 (block_ready),
    .crc_message_valid           (decoder_crc_message_valid),
    .crc_message_ready           (decoder_crc_message_ready),
    .crc_message_last            (decoder_crc_message_last),
    .crc_message_heard           (decoder_crc_message_heard),
    .crc_message_data            (decoder_crc_message_data),
    .crc_message_found_mask      (decoder_crc_message_found_mask)
  );

  assign each_field_number_is_final = each_field_number == 2'd2;
  assign outer_field_job_ready = each_field_number_ready && each_field_number_is_final;

  always @(*) begin
    case (each_field_number)
      2'd0: decoder_job_ready_choice = {3'd0, late_waiting_ri_bits};
      2'd1: decoder_job_ready_choice = {3'd0, late_waiting_ack_bits};
      default: decoder_job_ready_choice = late_waiting_cqi_bits;
    endcase
  end

  assign decoder_job_ready = (decoder_job_ready_choice == 7'd0) || present_ready;
  assign present_ready = !field_valid;
  assign field_ready = !field_job_valid;

  always @(*) begin
    case (field_mod)
      2'd1: field_job_sent_bits_choice = {1'b0, field_field_symbols, 2'd0};
      2'd2: field_job_sent_bits_choice = {2'd0, field_field_symbols, 1'b0} + {1'b0, field_field_symbols, 2'd0};
      default: field_job_sent_bits_choice = {2'd0, field_field_symbols, 1'b0};
    endcase
  end

  assign frame_end_ready = !fitter_descrambled_last || way_ready;
  assign way_ready = !ways_waiting1_valid;
  assign ways_waiting1_ready = !ways_waiting2_valid;
  assign ways_waiting2_ready = !ways_waiting3_valid;
  assign ways_waiting3_ready = !ways_waiting4_valid;
  assign short_job_ready = !(field_job_is_short && !field_job_bad) || short_code_ready;
  assign short_llrs_ready = !(fitter_descrambled_is_short && !fitter_descrambled_illegal_settings) || short_llr_ready;
  assign fitter_descrambled_ready = (frame_end_taken || frame_end_ready) && (short_llrs_taken || short_llrs_ready) &&
      (block_llrs_taken || block_llrs_ready);
  assign block_llrs_ready = !fitter_descrambled_in_block || block_llr_ready;
  assign field_job_ready = (slot_job_taken || slot_job_ready) && (short_job_taken || short_job_ready) &&
      (block_job_taken || block_job_ready);
  assign block_job_ready = !(!field_job_is_short && !field_job_bad) || block_ready;
  assign short_decoder_message_ready = message_ready && ways_waiting4_valid && (ways_waiting4_data == 2'd1);
  assign decoder_crc_message_ready = message_ready && ways_waiting4_valid && (ways_waiting4_data == 2'd2);

  always @(*) begin
    case (ways_waiting4_data)
      2'd0: ways_waiting4_ready_choice = 1'b1;
      2'd1: ways_waiting4_ready_choice = short_decoder_message_valid;
      default: ways_waiting4_ready_choice = decoder_crc_message_valid;
    endcase
  end

  always @(*) begin
    case (ways_waiting4_data)
      2'd0: ways_waiting4_ready_choice_2 = 1'b1;
      2'd1: ways_waiting4_ready_choice_2 = short_decoder_message_last;
      default: ways_waiting4_ready_choice_2 = decoder_crc_message_last;
    endcase
  end

  assign ways_waiting4_ready = ways_waiting4_valid && ways_waiting4_ready_choice && message_ready &&
      ways_waiting4_ready_choice_2;
  assign each_field_number_ready = (decoder_job_taken || decoder_job_ready) && (order_taken || order_ready);
  assign order_ready = !choices_waiting1_valid;
  assign choices_waiting1_ready = !choices_waiting2_valid;
  assign choices_waiting2_ready = !choices_waiting3_valid;
  assign message_ready = packet_ready && choices_waiting3_valid && choices_waiting3_data;
  assign choices_waiting3_ready_term = choices_waiting3_valid &&
      (!choices_waiting3_data || (ways_waiting4_valid && ways_waiting4_ready_choice));
  assign choices_waiting3_ready = choices_waiting3_ready_term && packet_ready &&
      (!choices_waiting3_data || ways_waiting4_ready_choice_2);
  assign packet_ready = decoded_skid_empty;
  assign decoded_skid_valid = choices_waiting3_ready_term || !decoded_skid_empty;

  always @(*) begin
    case (ways_waiting4_data)
      2'd0: decoded_skid_held_data_choice = 1'b0;
      2'd1: decoded_skid_held_data_choice = short_decoder_message_data;
      default: decoded_skid_held_data_choice = decoder_crc_message_data;
    endcase
  end

  always @(*) begin
    case (ways_waiting4_data)
      2'd0: decoded_skid_held_verdict_choice = 1'b0;
      2'd1: decoded_skid_held_verdict_choice = 1'b1;
      default: decoded_skid_held_verdict_choice = (decoder_crc_message_found_mask == 8'd0) && decoder_crc_message_heard;
    endcase
  end

  assign decoded_skid_data = decoded_skid_empty ? (choices_waiting3_data && decoded_skid_held_data_choice) :
      decoded_skid_held_data;
  assign decoded_skid_last = decoded_skid_empty ? (!choices_waiting3_data || ways_waiting4_ready_choice_2) :
      decoded_skid_held_last;
  assign decoded_skid_verdict = decoded_skid_empty ? (!choices_waiting3_data || decoded_skid_held_verdict_choice) :
      decoded_skid_held_verdict;
  assign decoded_skid_bad = decoded_skid_empty ? choices_waiting3_bad : decoded_skid_held_bad;
  assign decoded_skid_count = decoded_skid_empty ? choices_waiting3_data : decoded_skid_held_count;
  assign decoded_skid_field_number = decoded_skid_empty ? choices_waiting3_field_number :
      decoded_skid_held_field_number;
  assign decoded_skid_ready = decoded_ready || !decoded_valid;

  always @(posedge clk) begin
    if (rst) begin
      each_field_number <= 2'd0;
      decoder_job_taken <= 1'b0;
      field_valid <= 1'b0;
      field_job_valid <= 1'b0;
      slot_job_taken <= 1'b0;
      frame_end_taken <= 1'b0;
      ways_waiting1_valid <= 1'b0;
      ways_waiting2_valid <= 1'b0;
      ways_waiting3_valid <= 1'b0;
      ways_waiting4_valid <= 1'b0;
      short_job_taken <= 1'b0;
      short_llrs_taken <= 1'b0;
      block_llrs_taken <= 1'b0;
      block_job_taken <= 1'b0;
      order_taken <= 1'b0;
      choices_waiting1_valid <= 1'b0;
      choices_waiting2_valid <= 1'b0;
      choices_waiting3_valid <= 1'b0;
      decoded_skid_empty <= 1'b1;
      decoded_valid <= 1'b0;
    end else begin
      if (late_waiting_valid && verdict_waiting_valid && !field_job_taken && each_field_number_ready) begin
        each_field_number <= !each_field_number_is_final ? (each_field_number + 2'd1) : 2'd0;
      end
      decoder_job_taken <= late_waiting_valid && verdict_waiting_valid && !field_job_taken &&
          (decoder_job_taken || decoder_job_ready) && !each_field_number_ready;
      field_valid <= field_valid ? !field_ready :
          (late_waiting_valid && verdict_waiting_valid && !field_job_taken && !decoder_job_taken &&
          (decoder_job_ready_choice != 7'd0));
      field_job_valid <= field_job_valid ? !field_job_ready : field_valid;
      slot_job_taken <= field_job_valid && (slot_job_taken || slot_job_ready) && !field_job_ready;
      frame_end_taken <= fitter_descrambled_valid && (frame_end_taken || frame_end_ready) && !fitter_descrambled_ready;
      ways_waiting1_valid <= ways_waiting1_valid ? !ways_waiting1_ready :
          (fitter_descrambled_valid && !frame_end_taken && fitter_descrambled_last);
      ways_waiting2_valid <= ways_waiting2_valid ? !ways_waiting2_ready : ways_waiting1_valid;
      ways_waiting3_valid <= ways_waiting3_valid ? !ways_waiting3_ready : ways_waiting2_valid;
      ways_waiting4_valid <= ways_waiting4_valid ? !ways_waiting4_ready : ways_waiting3_valid;
      short_job_taken <= field_job_valid && (short_job_taken || short_job_ready) && !field_job_ready;
      short_llrs_taken <= fitter_descrambled_valid && (short_llrs_taken || short_llrs_ready) &&
          !fitter_descrambled_ready;
      block_llrs_taken <= fitter_descrambled_valid && (block_llrs_taken || block_llrs_ready) &&
          !fitter_descrambled_ready;
      block_job_taken <= field_job_valid && (block_job_taken || block_job_ready) && !field_job_ready;
      order_taken <= late_waiting_valid && verdict_waiting_valid && !field_job_taken && (order_taken || order_ready) &&
          !each_field_number_ready;
      choices_waiting1_valid <= choices_waiting1_valid ? !choices_waiting1_ready :
          (late_waiting_valid && verdict_waiting_valid && !field_job_taken && !order_taken);
      choices_waiting2_valid <= choices_waiting2_valid ? !choices_waiting2_ready : choices_waiting1_valid;
      choices_waiting3_valid <= choices_waiting3_valid ? !choices_waiting3_ready : choices_waiting2_valid;
      decoded_skid_empty <= decoded_skid_ready || !decoded_skid_valid;
      if (decoded_skid_ready) decoded_valid <= decoded_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!field_valid) begin
      field_mod <= late_waiting_mod;
      field_stand_in <= late_waiting_stand_in;
      field_field_number <= each_field_number;
      case (each_field_number)
        2'd0: field_field_symbols <= {1'b0, late_waiting_symbols_of_ri};
        2'd1: field_field_symbols <= {1'b0, late_waiting_symbols_of_ack};
        default: field_field_symbols <= late_waiting_symbols_of_cqi;
      endcase
      field_message_bits <= decoder_job_ready_choice;
    end
    if (!field_job_valid) begin
      field_job_bad <= field_stand_in;
      field_job_message_bits <= field_message_bits;
      field_job_has_x <= (((field_field_number != 2'd2) ? field_message_bits : 7'd0) != 7'd0) &&
          (((field_field_number != 2'd2) ? field_message_bits[6:2] : 5'd0) == 5'd0) &&
          (((field_field_number != 2'd2) ? field_message_bits[1:0] : 2'd0) < 2'd3);
      field_job_has_y <= ((field_field_number != 2'd2) ? field_message_bits : 7'd0) == 7'd1;
      field_job_sent_bits <= field_job_sent_bits_choice;
      case (field_mod)
        2'd1: field_job_top_lane <= 3'd3;
        2'd2: field_job_top_lane <= 3'd5;
        default: field_job_top_lane <= 3'd1;
      endcase
      field_job_is_short <= (field_message_bits[6:4] == 3'd0) && (field_message_bits[3:2] < 2'd3);
      field_job_block_bits <= field_message_bits + 7'd8;
      field_job_block_length <= field_job_sent_bits_choice;
      field_job_message_top <= field_message_bits - 7'd1;
    end
    if (!ways_waiting1_valid) begin
      ways_waiting1_data <= !fitter_descrambled_illegal_settings ?
          {!fitter_descrambled_is_short, fitter_descrambled_is_short} : 2'd0;
    end
    if (!ways_waiting2_valid) ways_waiting2_data <= ways_waiting1_data;
    if (!ways_waiting3_valid) ways_waiting3_data <= ways_waiting2_data;
    if (!ways_waiting4_valid) ways_waiting4_data <= ways_waiting3_data;
    if (!choices_waiting1_valid) begin
      choices_waiting1_bad <= verdict_waiting_bad;
      choices_waiting1_field_number <= each_field_number;
      choices_waiting1_data <= decoder_job_ready_choice != 7'd0;
    end
    if (!choices_waiting2_valid) begin
      choices_waiting2_bad <= choices_waiting1_bad;
      choices_waiting2_field_number <= choices_waiting1_field_number;
      choices_waiting2_data <= choices_waiting1_data;
    end
    if (!choices_waiting3_valid) begin
      choices_waiting3_bad <= choices_waiting2_bad;
      choices_waiting3_field_number <= choices_waiting2_field_number;
      choices_waiting3_data <= choices_waiting2_data;
    end
    if (decoded_skid_empty) begin
      decoded_skid_held_data <= choices_waiting3_data && decoded_skid_held_data_choice;
      decoded_skid_held_last <= !choices_waiting3_data || ways_waiting4_ready_choice_2;
      decoded_skid_held_verdict <= !choices_waiting3_data || decoded_skid_held_verdict_choice;
      decoded_skid_held_bad <= choices_waiting3_bad;
      decoded_skid_held_count <= choices_waiting3_data;
      decoded_skid_held_field_number <= choices_waiting3_field_number;
    end
    if (decoded_skid_ready) begin
      decoded_data <= decoded_skid_data;
      decoded_last <= decoded_skid_last;
      decoded_verdict <= decoded_skid_verdict;
      decoded_bad <= decoded_skid_bad;
      decoded_count <= decoded_skid_count;
      decoded_field_number <= decoded_skid_field_number;
    end
  end
endmodule

// Counts the bits that are sent, and makes the scrambling sequence.
// Described in SentSlots.java.
module harqgen_lte_ulsch_demux_fields_sent_slots (
  input  wire        clk,
  input  wire        rst,
  // field_job_*
  input  wire        field_job_valid,
  input  wire        field_job_bad,
  input  wire        field_job_has_x,
  input  wire        field_job_has_y,
  input  wire [16:0] field_job_sent_bits,
  input  wire [2:0]  field_job_top_lane,
  input  wire        field_job_is_short,
  // slot_job_*
  input  wire        slot_job_taken,
  output wire        slot_job_ready,
  // slot_*
  output reg         slot_valid,
  input  wire        slot_ready,
  output reg         slot_has_x,
  output reg         slot_has_y,
  output reg         slot_is_short,
  output reg         slot_illegal_settings,
  output reg         slot_last,
  output reg  [2:0]  slot_lane,
  output reg         slot_is_x,
  output reg         slot_in_block,
  output reg  [10:0] slot_terms
);

  reg         slots_busy;
  reg         slots_done;
  wire        slots_ready;
  wire        slots_moves;
  reg         slots_job_bad;
  reg         slots_job_has_x;
  reg         slots_job_has_y;
  reg  [2:0]  slots_job_top_lane;
  reg         slots_job_is_short;
  reg         slots_job_illegal_settings;
  reg  [2:0]  slots_lane;
  reg  [4:0]  slots_position;
  reg  [1:0]  slots_pair_terms;
  reg  [16:0] slots_left;
  wire [10:0] column;
  reg         slot_skid_empty;
  wire        slot_skid_valid;
  wire        slot_skid_ready;
  reg         slot_skid_held_has_x;
  reg         slot_skid_held_has_y;
  reg         slot_skid_held_is_short;
  reg         slot_skid_held_illegal_settings;
  reg         slot_skid_held_last;
  reg  [2:0]  slot_skid_held_lane;
  reg         slot_skid_held_is_x;
  reg         slot_skid_held_in_block;
  reg  [10:0] slot_skid_held_terms;
  wire        slot_skid_has_x;
  wire        slot_skid_has_y;
  wire        slot_skid_is_short;
  wire        slot_skid_illegal_settings;
  wire        slot_skid_last;
  wire [2:0]  slot_skid_lane;
  wire        slot_skid_is_x;
  wire        slot_skid_in_block;
  wire [10:0] slot_skid_terms;
  reg  [9:0]  column_choice;
  wire [10:0] slot_skid_held_terms_term;

  assign slots_moves = slots_ready || !slots_busy;
  assign slot_job_ready = slots_moves && slots_done;

  always @(*) begin
    case (slots_position)
      5'd0: column_choice = 10'd513;
      5'd1: column_choice = 10'd771;
      5'd2: column_choice = 10'd932;
      5'd3: column_choice = 10'd646;
      5'd4: column_choice = 10'd583;
      5'd5: column_choice = 10'd745;
      5'd6: column_choice = 10'd938;
      5'd7: column_choice = 10'd716;
      5'd8: column_choice = 10'd845;
      5'd9: column_choice = 10'd814;
      5'd10: column_choice = 10'd882;
      5'd11: column_choice = 10'd691;
      5'd12: column_choice = 10'd980;
      5'd13: column_choice = 10'd853;
      5'd14: column_choice = 10'd600;
      5'd15: column_choice = 10'd889;
      5'd16: column_choice = 10'd315;
      5'd17: column_choice = 10'd156;
      5'd18: column_choice = 10'd125;
      5'd19: column_choice = 10'd48;
      5'd20: column_choice = 10'd546;
      5'd21: column_choice = 10'd773;
      5'd22: column_choice = 10'd712;
      5'd23: column_choice = 10'd907;
      5'd24: column_choice = 10'd495;
      5'd25: column_choice = 10'd625;
      5'd26: column_choice = 10'd406;
      5'd27: column_choice = 10'd471;
      5'd28: column_choice = 10'd186;
      5'd29: column_choice = 10'd254;
      5'd30: column_choice = 10'd1023;
      default: column_choice = 10'd0;
    endcase
  end

  assign column = {column_choice, 1'b1};
  assign slots_ready = slot_skid_empty;
  assign slot_skid_valid = slots_busy || !slot_skid_empty;
  assign slot_skid_held_terms_term = (slots_job_has_x && !slots_job_has_y) ? {9'd0, slots_pair_terms} : column;
  assign slot_skid_has_x = slot_skid_empty ? slots_job_has_x : slot_skid_held_has_x;
  assign slot_skid_has_y = slot_skid_empty ? slots_job_has_y : slot_skid_held_has_y;
  assign slot_skid_is_short = slot_skid_empty ? slots_job_is_short : slot_skid_held_is_short;
  assign slot_skid_illegal_settings = slot_skid_empty ? slots_job_illegal_settings : slot_skid_held_illegal_settings;
  assign slot_skid_last = slot_skid_empty ? slots_done : slot_skid_held_last;
  assign slot_skid_lane = slot_skid_empty ? slots_lane : slot_skid_held_lane;
  assign slot_skid_is_x = slot_skid_empty ? (slots_job_has_x && (slots_lane[2:1] != 2'd0)) : slot_skid_held_is_x;
  assign slot_skid_in_block = slot_skid_empty ? !(slots_job_bad || slots_job_is_short) : slot_skid_held_in_block;
  assign slot_skid_terms = slot_skid_empty ? slot_skid_held_terms_term : slot_skid_held_terms;
  assign slot_skid_ready = slot_ready || !slot_valid;

  always @(posedge clk) begin
    if (rst) begin
      slots_busy <= 1'b0;
      slots_done <= 1'b1;
      slot_skid_empty <= 1'b1;
      slot_valid <= 1'b0;
    end else begin
      if (slots_moves) begin
        if (slots_done) begin
          slots_busy <= field_job_valid && !slot_job_taken;
          slots_done <= !(field_job_valid && !slot_job_taken) ||
              ((!field_job_bad ? field_job_sent_bits[16:1] : 16'd0) == 16'd0);
        end else begin
          slots_done <= slots_left == 17'd2;
        end
      end
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (slot_job_ready) begin
      slots_job_bad <= field_job_bad;
      slots_job_has_x <= field_job_has_x;
      slots_job_has_y <= field_job_has_y;
      slots_job_top_lane <= field_job_top_lane;
      slots_job_is_short <= field_job_is_short;
      slots_job_illegal_settings <= field_job_bad;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_lane <= 3'd0;
        slots_position <= 5'd0;
        slots_pair_terms <= 2'd1;
        slots_left <= !field_job_bad ? field_job_sent_bits : 17'd0;
      end else begin
        slots_lane <= (slots_lane != slots_job_top_lane) ? (slots_lane + 3'd1) : 3'd0;
        slots_position <= slots_position + 5'd1;
        slots_pair_terms <= (slots_job_has_x && (slots_lane[2:1] != 2'd0)) ? slots_pair_terms :
            {(^slots_pair_terms), slots_pair_terms[1]};
        slots_left <= slots_left - 17'd1;
      end
    end
    if (slot_skid_empty) begin
      slot_skid_held_has_x <= slots_job_has_x;
      slot_skid_held_has_y <= slots_job_has_y;
      slot_skid_held_is_short <= slots_job_is_short;
      slot_skid_held_illegal_settings <= slots_job_illegal_settings;
      slot_skid_held_last <= slots_done;
      slot_skid_held_lane <= slots_lane;
      slot_skid_held_is_x <= slots_job_has_x && (slots_lane[2:1] != 2'd0);
      slot_skid_held_in_block <= !(slots_job_bad || slots_job_is_short);
      slot_skid_held_terms <= slot_skid_held_terms_term;
    end
    if (slot_skid_ready) begin
      slot_has_x <= slot_skid_has_x;
      slot_has_y <= slot_skid_has_y;
      slot_is_short <= slot_skid_is_short;
      slot_illegal_settings <= slot_skid_illegal_settings;
      slot_last <= slot_skid_last;
      slot_lane <= slot_skid_lane;
      slot_is_x <= slot_skid_is_x;
      slot_in_block <= slot_skid_in_block;
      slot_terms <= slot_skid_terms;
    end
  end
endmodule

// Gives each frame exactly its LLRs, one by one and descrambled.
// Described in SentSlots.java.
module harqgen_lte_ulsch_demux_fields_fitter (
  input  wire        clk,
  input  wire        rst,
  // read_*
  input  wire        read_valid,
  input  wire        read_is_control,
  input  wire        read_ends_field,
  input  wire [35:0] read_data,
  // control_*
  output wire        control_ready,
  // sent_slots_slot_*
  input  wire        sent_slots_slot_valid,
  output wire        sent_slots_slot_ready,
  input  wire        sent_slots_slot_has_x,
  input  wire        sent_slots_slot_has_y,
  input  wire        sent_slots_slot_is_short,
  input  wire        sent_slots_slot_illegal_settings,
  input  wire        sent_slots_slot_last,
  input  wire [2:0]  sent_slots_slot_lane,
  input  wire        sent_slots_slot_is_x,
  input  wire        sent_slots_slot_in_block,
  input  wire [10:0] sent_slots_slot_terms,
  // descrambled_*
  output reg         descrambled_valid,
  input  wire        descrambled_ready,
  output reg         descrambled_has_x,
  output reg         descrambled_has_y,
  output reg         descrambled_is_short,
  output reg         descrambled_illegal_settings,
  output reg         descrambled_last,
  output reg         descrambled_in_block,
  output reg  [10:0] descrambled_terms,
  output reg  [6:0]  descrambled_data
);

  reg         filled_ended;
  wire        filled_listens;
  wire        filled_ready;
  reg         beat_valid;
  wire        beat_ready;
  reg         beat_has_x;
  reg         beat_has_y;
  reg         beat_is_short;
  reg         beat_illegal_settings;
  reg         beat_last;
  reg  [2:0]  beat_lane;
  reg         beat_is_x;
  reg         beat_in_block;
  reg  [10:0] beat_terms;
  reg  [35:0] beat_data;
  reg         beat_filled;
  reg  [35:0] later_lanes;
  reg         llr_valid;
  wire        llr_ready;
  reg         llr_has_x;
  reg         llr_has_y;
  reg         llr_is_short;
  reg         llr_illegal_settings;
  reg         llr_last;
  reg         llr_in_block;
  reg  [10:0] llr_terms;
  reg  [5:0]  llr_data;
  reg         descrambled_skid_empty;
  wire        descrambled_skid_valid;
  wire        descrambled_skid_ready;
  reg         descrambled_skid_held_has_x;
  reg         descrambled_skid_held_has_y;
  reg         descrambled_skid_held_is_short;
  reg         descrambled_skid_held_illegal_settings;
  reg         descrambled_skid_held_last;
  reg         descrambled_skid_held_in_block;
  reg  [10:0] descrambled_skid_held_terms;
  reg  [6:0]  descrambled_skid_held_data;
  wire        descrambled_skid_has_x;
  wire        descrambled_skid_has_y;
  wire        descrambled_skid_is_short;
  wire        descrambled_skid_illegal_settings;
  wire        descrambled_skid_last;
  wire        descrambled_skid_in_block;
  wire [10:0] descrambled_skid_terms;
  wire [6:0]  descrambled_skid_data;
  wire        slot_ready_term;

  assign filled_listens = !filled_ended && ((sent_slots_slot_lane == 3'd0) || sent_slots_slot_last);
  assign slot_ready_term = !filled_listens ||
      (read_valid && read_is_control && !(sent_slots_slot_last && !read_ends_field));
  assign sent_slots_slot_ready = filled_ready && slot_ready_term;
  assign control_ready = filled_ready && sent_slots_slot_valid && filled_listens;
  assign filled_ready = beat_ready || !beat_valid;
  assign beat_ready = llr_ready || !llr_valid;
  assign llr_ready = descrambled_skid_empty;
  assign descrambled_skid_valid = llr_valid || !descrambled_skid_empty;
  assign descrambled_skid_has_x = descrambled_skid_empty ? llr_has_x : descrambled_skid_held_has_x;
  assign descrambled_skid_has_y = descrambled_skid_empty ? llr_has_y : descrambled_skid_held_has_y;
  assign descrambled_skid_is_short = descrambled_skid_empty ? llr_is_short : descrambled_skid_held_is_short;
  assign descrambled_skid_illegal_settings = descrambled_skid_empty ? llr_illegal_settings :
      descrambled_skid_held_illegal_settings;
  assign descrambled_skid_last = descrambled_skid_empty ? llr_last : descrambled_skid_held_last;
  assign descrambled_skid_in_block = descrambled_skid_empty ? llr_in_block : descrambled_skid_held_in_block;
  assign descrambled_skid_terms = descrambled_skid_empty ? llr_terms : descrambled_skid_held_terms;
  assign descrambled_skid_data = descrambled_skid_empty ? {llr_data[5], llr_data} : descrambled_skid_held_data;
  assign descrambled_skid_ready = descrambled_ready || !descrambled_valid;

  always @(posedge clk) begin
    if (rst) begin
      filled_ended <= 1'b0;
      beat_valid <= 1'b0;
      llr_valid <= 1'b0;
      descrambled_skid_empty <= 1'b1;
      descrambled_valid <= 1'b0;
    end else begin
      if (read_valid && read_is_control && control_ready) filled_ended <= read_ends_field;
      if (sent_slots_slot_valid && slot_ready_term && filled_ready && sent_slots_slot_last) filled_ended <= 1'b0;
      if (filled_ready) beat_valid <= sent_slots_slot_valid && slot_ready_term;
      if (beat_ready) llr_valid <= beat_valid;
      descrambled_skid_empty <= descrambled_skid_ready || !descrambled_skid_valid;
      if (descrambled_skid_ready) descrambled_valid <= descrambled_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (filled_ready) begin
      beat_has_x <= sent_slots_slot_has_x;
      beat_has_y <= sent_slots_slot_has_y;
      beat_is_short <= sent_slots_slot_is_short;
      beat_illegal_settings <= sent_slots_slot_illegal_settings;
      beat_last <= sent_slots_slot_last;
      beat_lane <= sent_slots_slot_lane;
      beat_is_x <= sent_slots_slot_is_x;
      beat_in_block <= sent_slots_slot_in_block;
      beat_terms <= sent_slots_slot_terms;
      beat_data <= read_data;
      beat_filled <= (sent_slots_slot_lane == 3'd0) && !filled_ended;
    end
    if (beat_valid && beat_ready) begin
      later_lanes <= {6'd0, ((beat_lane == 3'd0) ? (beat_filled ? beat_data[35:6] : 30'h0) : later_lanes[35:6])};
    end
    if (beat_ready) begin
      llr_has_x <= beat_has_x;
      llr_has_y <= beat_has_y;
      llr_is_short <= beat_is_short;
      llr_illegal_settings <= beat_illegal_settings;
      llr_last <= beat_last;
      llr_in_block <= beat_in_block;
      llr_terms <= beat_terms;
      llr_data <= !beat_is_x ? ((beat_lane == 3'd0) ? (beat_filled ? beat_data[5:0] : 6'd0) : later_lanes[5:0]) : 6'd0;
    end
    if (descrambled_skid_empty) begin
      descrambled_skid_held_has_x <= llr_has_x;
      descrambled_skid_held_has_y <= llr_has_y;
      descrambled_skid_held_is_short <= llr_is_short;
      descrambled_skid_held_illegal_settings <= llr_illegal_settings;
      descrambled_skid_held_last <= llr_last;
      descrambled_skid_held_in_block <= llr_in_block;
      descrambled_skid_held_terms <= llr_terms;
      descrambled_skid_held_data <= {llr_data[5], llr_data};
    end
    if (descrambled_skid_ready) begin
      descrambled_has_x <= descrambled_skid_has_x;
      descrambled_has_y <= descrambled_skid_has_y;
      descrambled_is_short <= descrambled_skid_is_short;
      descrambled_illegal_settings <= descrambled_skid_illegal_settings;
      descrambled_last <= descrambled_skid_last;
      descrambled_in_block <= descrambled_skid_in_block;
      descrambled_terms <= descrambled_skid_terms;
      descrambled_data <= descrambled_skid_data;
    end
  end
endmodule

// Tries every message of up to 11 bits.
// Described in ShortDecoder.java, SumRam.java, HadamardTransform.java.
module harqgen_lte_ulsch_demux_fields_short_decoder (
  input  wire        clk,
  input  wire        rst,
  // field_job_*
  input  wire        field_job_valid,
  input  wire        field_job_bad,
  input  wire [6:0]  field_job_message_bits,
  input  wire        field_job_has_x,
  input  wire        field_job_has_y,
  input  wire        field_job_is_short,
  // fitter_descrambled_*
  input  wire        fitter_descrambled_valid,
  input  wire        fitter_descrambled_has_x,
  input  wire        fitter_descrambled_has_y,
  input  wire        fitter_descrambled_is_short,
  input  wire        fitter_descrambled_illegal_settings,
  input  wire        fitter_descrambled_last,
  input  wire [10:0] fitter_descrambled_terms,
  input  wire [6:0]  fitter_descrambled_data,
  // short_job_*
  input  wire        short_job_taken,
  // short_code_*
  output wire        short_code_ready,
  // short_llrs_*
  input  wire        short_llrs_taken,
  // short_llr_*
  output wire        short_llr_ready,
  // message_*
  output reg         message_valid,
  input  wire        message_ready,
  output reg         message_last,
  output reg         message_data
);

  wire         restarts;
  reg  [9:0]   candidates;
  reg          job_valid;
  wire         job_ready;
  reg  [6:0]   job_message_bits;
  reg          job_has_x;
  reg          job_has_y;
  reg  [9:0]   job_top_candidate;
  reg          clear_job_taken;
  wire         clear_job_ready;
  reg          clear_busy;
  reg          clear_done;
  wire         clear_ready;
  wire         clear_moves;
  reg  [4:0]   clear_next;
  reg  [4:0]   clear_number;
  reg          read_job_taken;
  wire         read_job_ready;
  reg          read_busy;
  reg          read_done;
  wire         read_ready;
  wire         read_moves;
  reg  [9:0]   read_job_number_top;
  reg  [9:0]   read_next;
  reg  [9:0]   read_number;
  reg  [4:0]   mask_terms;
  wire         addition_next_ready;
  reg  [1:0]   addition_turn;
  reg          added_valid;
  reg  [4:0]   added_address;
  reg  [6:0]   added_data;
  reg          added_fresh;
  reg          added_reads;
  reg          added_negated;
  reg  [22:0]  sums_stored;
  reg  [22:0]  sums_result;
  reg          sums1_valid;
  reg  [4:0]   sums1_address;
  reg  [6:0]   sums1_data;
  reg          sums1_fresh;
  reg          sums1_reads;
  reg          sums1_negated;
  reg          sums2_valid;
  reg  [4:0]   sums2_address;
  reg  [6:0]   sums2_data;
  reg          sums2_reads;
  reg          sums2_negated;
  reg          sums3_valid;
  reg  [4:0]   sums3_address;
  reg          sums3_reads;
  reg          sums3_negated;
  reg          sums_meets3;
  reg  [22:0]  sums_result1;
  reg          sums_meets2;
  reg  [22:0]  sums_passed1;
  reg          sums_meets1;
  wire [22:0]  sums_latest;
  reg          masked_valid;
  reg  [22:0]  masked_data;
  reg  [4:0]   pairs16_count;
  reg  [367:0] pairs16_line;
  reg  [16:0]  pairs16_present;
  reg  [22:0]  pairs16_result;
  reg  [3:0]   pairs8_count;
  reg  [183:0] pairs8_line;
  reg  [8:0]   pairs8_present;
  reg  [22:0]  pairs8_result;
  reg  [2:0]   pairs4_count;
  reg  [91:0]  pairs4_line;
  reg  [4:0]   pairs4_present;
  reg  [22:0]  pairs4_result;
  reg  [1:0]   pairs2_count;
  reg  [45:0]  pairs2_line;
  reg  [2:0]   pairs2_present;
  reg  [22:0]  pairs2_result;
  reg          pairs1_count;
  reg  [22:0]  pairs1_line;
  reg  [1:0]   pairs1_present;
  reg  [22:0]  pairs1_result;
  reg          is_pair;
  reg          score_valid;
  reg          score_negative;
  reg  [21:0]  score;
  reg  [9:0]   candidate;
  reg  [21:0]  best_score;
  reg  [10:0]  best_message;
  reg          is_found;
  reg          result_job_taken;
  wire         result_job_ready;
  wire         found_ready;
  wire         threshold_ready;
  reg  [3:0]   number;
  wire         number_is_final;
  wire         number_ready;
  reg          addition_next_ready_choice;
  reg          addition_next_ready_choice_2;
  wire         sums_stored_enable;
  wire [10:0]  message_data_shifted;

  always @(*) begin
    case (field_job_message_bits[3:0])
      4'd0: candidates = 10'd0;
      4'd1: candidates = 10'd0;
      4'd2: candidates = 10'd1;
      4'd3: candidates = 10'd3;
      4'd4: candidates = 10'd7;
      4'd5: candidates = 10'd15;
      4'd6: candidates = 10'd31;
      4'd7: candidates = 10'd63;
      4'd8: candidates = 10'd127;
      4'd9: candidates = 10'd255;
      4'd10: candidates = 10'd511;
      default: candidates = 10'd1023;
    endcase
  end

  assign short_code_ready = !job_valid;
  assign clear_moves = clear_ready || !clear_busy;
  assign clear_job_ready = clear_moves && clear_done;
  assign read_moves = read_ready || !read_busy;
  assign read_job_ready = read_moves && read_done;

  always @(*) begin
    case (read_number[4:0])
      5'd0: mask_terms = 5'd0;
      5'd1: mask_terms = 5'd16;
      5'd2: mask_terms = 5'd17;
      5'd3: mask_terms = 5'd24;
      5'd4: mask_terms = 5'd29;
      5'd5: mask_terms = 5'd24;
      5'd6: mask_terms = 5'd20;
      5'd7: mask_terms = 5'd18;
      5'd8: mask_terms = 5'd22;
      5'd9: mask_terms = 5'd23;
      5'd10: mask_terms = 5'd29;
      5'd11: mask_terms = 5'd28;
      5'd12: mask_terms = 5'd22;
      5'd13: mask_terms = 5'd26;
      5'd14: mask_terms = 5'd25;
      5'd15: mask_terms = 5'd15;
      5'd16: mask_terms = 5'd1;
      5'd17: mask_terms = 5'd19;
      5'd18: mask_terms = 5'd27;
      5'd19: mask_terms = 5'd21;
      5'd20: mask_terms = 5'd30;
      5'd21: mask_terms = 5'd26;
      5'd22: mask_terms = 5'd12;
      5'd23: mask_terms = 5'd14;
      5'd24: mask_terms = 5'd18;
      5'd25: mask_terms = 5'd27;
      5'd26: mask_terms = 5'd5;
      5'd27: mask_terms = 5'd9;
      5'd28: mask_terms = 5'd4;
      5'd29: mask_terms = 5'd3;
      5'd30: mask_terms = 5'd7;
      default: mask_terms = 5'd31;
    endcase
  end

  assign clear_ready = addition_turn == 2'd0;
  assign short_llr_ready = addition_turn == 2'd1;
  assign read_ready = addition_turn == 2'd2;

  always @(*) begin
    case (addition_turn)
      2'd0: addition_next_ready_choice = clear_busy;
      2'd1: addition_next_ready_choice = fitter_descrambled_valid && !short_llrs_taken && fitter_descrambled_is_short &&
          !fitter_descrambled_illegal_settings;
      default: addition_next_ready_choice = read_busy;
    endcase
  end

  always @(*) begin
    case (addition_turn)
      2'd0: addition_next_ready_choice_2 = clear_done;
      2'd1: addition_next_ready_choice_2 = fitter_descrambled_last;
      default: addition_next_ready_choice_2 = read_done;
    endcase
  end

  assign addition_next_ready = addition_next_ready_choice && addition_next_ready_choice_2;
  assign sums_stored_enable = 1'b1;
  assign sums_latest = sums_meets1 ? sums_result : sums_passed1;
  assign job_ready = (clear_job_taken || clear_job_ready) && (read_job_taken || read_job_ready) &&
      (result_job_taken || result_job_ready);
  assign result_job_ready = found_ready && is_found;
  assign restarts = job_valid && !result_job_taken && is_found && found_ready;
  assign found_ready = job_valid && !result_job_taken && is_found && threshold_ready;
  assign number_is_final = number == (job_message_bits[3:0] - 4'd1);
  assign threshold_ready = number_ready && number_is_final;
  assign number_ready = message_ready || !message_valid;
  assign message_data_shifted = best_message >> number;

  always @(posedge clk) begin
    if (rst) begin
      job_valid <= 1'b0;
      clear_job_taken <= 1'b0;
      clear_busy <= 1'b0;
      clear_done <= 1'b1;
      read_job_taken <= 1'b0;
      read_busy <= 1'b0;
      read_done <= 1'b1;
      addition_turn <= 2'd0;
      added_valid <= 1'b0;
      sums1_valid <= 1'b0;
      sums2_valid <= 1'b0;
      sums3_valid <= 1'b0;
      masked_valid <= 1'b0;
      pairs16_count <= 5'd0;
      pairs16_present <= 17'd0;
      pairs8_count <= 4'd0;
      pairs8_present <= 9'd0;
      pairs4_count <= 3'd0;
      pairs4_present <= 5'd0;
      pairs2_count <= 2'd0;
      pairs2_present <= 3'd0;
      pairs1_count <= 1'b0;
      pairs1_present <= 2'd0;
      score_valid <= 1'b0;
      candidate <= 10'd0;
      is_found <= 1'b0;
      best_score <= 22'h0;
      best_message <= 11'd0;
      result_job_taken <= 1'b0;
      number <= 4'd0;
      message_valid <= 1'b0;
    end else begin
      job_valid <= job_valid ? !job_ready : (field_job_valid && !short_job_taken && field_job_is_short &&
          !field_job_bad);
      clear_job_taken <= job_valid && (clear_job_taken || clear_job_ready) && !job_ready;
      if (clear_moves) begin
        if (clear_done) begin
          clear_busy <= job_valid && !clear_job_taken;
          clear_done <= !(job_valid && !clear_job_taken);
        end else begin
          clear_done <= clear_next == 5'd31;
        end
      end
      read_job_taken <= job_valid && (read_job_taken || read_job_ready) && !job_ready;
      if (read_moves) begin
        if (read_done) begin
          read_busy <= job_valid && !read_job_taken;
          read_done <= !(job_valid && !read_job_taken);
        end else begin
          read_done <= read_next == read_job_number_top;
        end
      end
      if (addition_next_ready) addition_turn <= (addition_turn != 2'd2) ? (addition_turn + 2'd1) : 2'd0;
      added_valid <= addition_next_ready_choice;
      sums1_valid <= added_valid;
      sums2_valid <= sums1_valid;
      sums3_valid <= sums2_valid;
      masked_valid <= sums3_valid && sums3_reads;
      if (masked_valid) pairs16_count <= pairs16_count + 5'd1;
      pairs16_present <= {masked_valid, pairs16_present[16:1]};
      if (pairs16_present[0]) pairs8_count <= pairs8_count + 4'd1;
      pairs8_present <= {pairs16_present[0], pairs8_present[8:1]};
      if (pairs8_present[0]) pairs4_count <= pairs4_count + 3'd1;
      pairs4_present <= {pairs8_present[0], pairs4_present[4:1]};
      if (pairs4_present[0]) pairs2_count <= pairs2_count + 2'd1;
      pairs2_present <= {pairs4_present[0], pairs2_present[2:1]};
      if (pairs2_present[0]) pairs1_count <= !pairs1_count;
      pairs1_present <= {pairs2_present[0], pairs1_present[1]};
      score_valid <= pairs1_present[0];
      if (score_valid) begin
        candidate <= candidate + 10'd1;
        is_found <= candidate == (job_top_candidate | 10'd31);
        if (((candidate & ~job_top_candidate) == 10'd0) && !(is_pair && score_negative) && (best_score < score)) begin
          best_score <= score;
          best_message <= is_pair ? {1'b0, candidate} : {candidate, score_negative};
        end
      end
      if (restarts) begin
        candidate <= 10'd0;
        best_score <= 22'h0;
        best_message <= 11'd0;
        is_found <= 1'b0;
      end
      result_job_taken <= job_valid && (result_job_taken || result_job_ready) && !job_ready;
      if (job_valid && !result_job_taken && is_found && number_ready) begin
        number <= !number_is_final ? (number + 4'd1) : 4'd0;
      end
      if (number_ready) message_valid <= job_valid && !result_job_taken && is_found;
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_message_bits <= field_job_message_bits;
      job_has_x <= field_job_has_x;
      job_has_y <= field_job_has_y;
      job_top_candidate <= candidates | ((field_job_has_x && !field_job_has_y) ? 10'd3 : 10'd0);
    end
    if (clear_moves) begin
      if (clear_done) begin
        clear_next <= 5'd1;
        clear_number <= 5'd0;
      end else begin
        clear_next <= clear_next + 5'd1;
        clear_number <= clear_next;
      end
    end
    if (read_job_ready) read_job_number_top <= job_top_candidate | 10'd31;
    if (read_moves) begin
      if (read_done) begin
        read_next <= 10'd1;
        read_number <= 10'd0;
      end else begin
        read_next <= read_next + 10'd1;
        read_number <= read_next;
      end
    end
    case (addition_turn)
      2'd0: added_address <= clear_number;
      2'd1: added_address <= (fitter_descrambled_has_x && !fitter_descrambled_has_y) ? fitter_descrambled_terms[4:0] :
          fitter_descrambled_terms[5:1];
      default: added_address <= read_number[4:0];
    endcase
    case (addition_turn)
      2'd1: added_data <= fitter_descrambled_data;
      default: added_data <= 7'd0;
    endcase
    case (addition_turn)
      2'd0: added_fresh <= 1'b1;
      default: added_fresh <= 1'b0;
    endcase
    case (addition_turn)
      2'd0: added_reads <= 1'b0;
      2'd1: added_reads <= 1'b0;
      default: added_reads <= 1'b1;
    endcase
    case (addition_turn)
      2'd0: added_negated <= 1'b0;
      2'd1: added_negated <= 1'b0;
      default: added_negated <= ^(mask_terms & read_number[9:5]);
    endcase
    sums1_address <= added_address;
    sums1_data <= added_data;
    sums1_fresh <= added_fresh;
    sums1_reads <= added_reads;
    sums1_negated <= added_negated;
    sums2_address <= sums1_address;
    sums2_data <= sums1_data;
    sums2_reads <= sums1_reads;
    sums2_negated <= sums1_negated;
    sums3_address <= sums2_address;
    sums3_reads <= sums2_reads;
    sums3_negated <= sums2_negated;
    sums_meets3 <= !added_fresh && sums3_valid && (added_address == sums3_address);
    sums_result1 <= sums_result;
    sums_meets2 <= !added_fresh && sums2_valid && (added_address == sums2_address);
    sums_passed1 <= sums_meets2 ? sums_result : sums_meets3 ? sums_result1 : sums1_fresh ? 23'h0 : sums_stored;
    sums_meets1 <= !sums1_fresh && sums2_valid && (sums1_address == sums2_address);
    sums_result <= sums_latest + {{16{sums2_data[6]}}, sums2_data};
    masked_data <= (sums_result ^ {23{sums3_negated}}) + {22'h0, sums3_negated};
    pairs16_line <= {(pairs16_count[4] ? (pairs16_line[22:0] - masked_data) : masked_data), pairs16_line[367:23]};
    pairs16_result <= pairs16_count[4] ? (pairs16_line[22:0] + masked_data) : pairs16_line[22:0];
    pairs8_line <= {(pairs8_count[3] ? (pairs8_line[22:0] - pairs16_result) : pairs16_result), pairs8_line[183:23]};
    pairs8_result <= pairs8_count[3] ? (pairs8_line[22:0] + pairs16_result) : pairs8_line[22:0];
    pairs4_line <= {(pairs4_count[2] ? (pairs4_line[22:0] - pairs8_result) : pairs8_result), pairs4_line[91:23]};
    pairs4_result <= pairs4_count[2] ? (pairs4_line[22:0] + pairs8_result) : pairs4_line[22:0];
    pairs2_line <= {(pairs2_count[1] ? (pairs2_line[22:0] - pairs4_result) : pairs4_result), pairs2_line[45:23]};
    pairs2_result <= pairs2_count[1] ? (pairs2_line[22:0] + pairs4_result) : pairs2_line[22:0];
    pairs1_line <= pairs1_count ? (pairs1_line - pairs2_result) : pairs2_result;
    pairs1_result <= pairs1_count ? (pairs1_line + pairs2_result) : pairs1_line;
    is_pair <= job_has_x && !job_has_y;
    score_negative <= pairs1_result[22];
    score <= (pairs1_result[21:0] ^ {22{pairs1_result[22]}}) + {21'h0, pairs1_result[22]};
    if (number_ready) begin
      message_last <= number_is_final;
      message_data <= message_data_shifted[0];
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [22:0] sums_ram [0:31];

  always @(posedge clk) begin
    if (sums3_valid) sums_ram[sums3_address] <= sums_result;
  end

  always @(posedge clk) begin
    if (sums_stored_enable) sums_stored <= sums_ram[added_address];
  end

  wire [17:0] unused_bits = {message_data_shifted[10:1], job_message_bits[6:4], fitter_descrambled_terms[10:6]};
endmodule

// Undoes the rate matching, decodes, and checks the CRC.
// Described in LteBlockDecoder.java.
module harqgen_lte_ulsch_demux_fields_decoder (
  input  wire        clk,
  input  wire        rst,
  // field_job_*
  input  wire        field_job_valid,
  input  wire        field_job_bad,
  input  wire        field_job_is_short,
  input  wire [6:0]  field_job_block_bits,
  input  wire [16:0] field_job_block_length,
  input  wire [6:0]  field_job_message_top,
  // fitter_descrambled_*
  input  wire        fitter_descrambled_valid,
  input  wire        fitter_descrambled_in_block,
  input  wire [6:0]  fitter_descrambled_data,
  // block_llrs_*
  input  wire        block_llrs_taken,
  // block_llr_*
  output wire        block_llr_ready,
  // block_job_*
  input  wire        block_job_taken,
  // block_*
  output wire        block_ready,
  // crc_message_*
  output wire        crc_message_valid,
  input  wire        crc_message_ready,
  output wire        crc_message_last,
  output wire        crc_message_heard,
  output wire        crc_message_data,
  output wire [7:0]  crc_message_found_mask
);

  wire        loader_write_held_valid;
  wire        loader_write_held_ready;
  wire [6:0]  loader_write_held_message_top;
  wire        loader_write_held_last;
  wire [50:0] loader_write_held_data;
  wire [2:0]  loader_write_held_stores;
  wire        loader_write_held_heard;
  wire [6:0]  loader_write_held_address;
  wire [6:0]  loader_write_held_top_step;
  reg         to_decode_taken;
  wire        to_decode_ready;
  wire        viterbi_bit_valid;
  wire        viterbi_bit_ready;
  wire [6:0]  viterbi_bit_message_top;
  wire        viterbi_bit_last;
  wire        viterbi_bit_heard;
  wire        viterbi_bit_data;

  harqgen_lte_ulsch_demux_fields_decoder_loader loader (
    .clk                         (clk),
    .rst                         (rst),
    .field_job_valid             (field_job_valid),
    .field_job_bad               (field_job_bad),
    .field_job_is_short          (field_job_is_short),
    .field_job_block_bits        (field_job_block_bits),
    .field_job_block_length      (field_job_block_length),
    .field_job_message_top       (field_job_message_top),
    .fitter_descrambled_valid    (fitter_descrambled_valid),
    .fitter_descrambled_in_block (fitter_descrambled_in_block),
    .fitter_descrambled_data     (fitter_descrambled_data),
    .block_llrs_taken            (block_llrs_taken),
    .block_llr_ready             (block_llr_ready),
    .block_job_taken             (block_job_taken),
    .outer_block_ready           (block_ready),
    .write_held_valid            (loader_write_held_valid),
    .write_held_ready            (loader_write_held_ready),
    .write_held_message_top      (loader_write_held_message_top),
    .write_held_last             (loader_write_held_last),
    .write_held_data             (loader_write_held_data),
    .write_held_stores           (loader_write_held_stores),
    .write_held_heard            (loader_write_held_heard),
    .write_held_address          (loader_write_held_address),
    .write_held_top_step         (loader_write_held_top_step)
  );

  harqgen_lte_ulsch_demux_fields_decoder_viterbi viterbi (
    .clk                           (clk),
    .rst                           (rst),
    .loader_write_held_valid       (loader_write_held_valid),
    .loader_write_held_message_top (loader_write_held_message_top),
    .loader_write_held_last        (loader_write_held_last),
    .loader_write_held_data        (loader_write_held_data),
    .loader_write_held_stores      (loader_write_held_stores),
    .loader_write_held_heard       (loader_write_held_heard),
    .loader_write_held_address     (loader_write_held_address),
    .loader_write_held_top_step    (loader_write_held_top_step),
    .to_decode_taken               (to_decode_taken),
    .to_decode_ready               (to_decode_ready),
    .bit_valid                     (viterbi_bit_valid),
    .bit_ready                     (viterbi_bit_ready),
    .bit_message_top               (viterbi_bit_message_top),
    .bit_last                      (viterbi_bit_last),
    .bit_heard                     (viterbi_bit_heard),
    .bit_data                      (viterbi_bit_data)
  );

  harqgen_lte_ulsch_demux_fields_decoder_crc crc (
    .clk                     (clk),
    .rst                     (rst),
    .viterbi_bit_valid       (viterbi_bit_valid),
    .viterbi_bit_ready       (viterbi_bit_ready),
    .viterbi_bit_message_top (viterbi_bit_message_top),
    .viterbi_bit_last        (viterbi_bit_last),
    .viterbi_bit_heard       (viterbi_bit_heard),
    .viterbi_bit_data        (viterbi_bit_data),
    .message_valid           (crc_message_valid),
    .message_ready           (crc_message_ready),
    .message_last            (crc_message_last),
    .message_heard           (crc_message_heard),
    .message_data            (crc_message_data),
    .message_found_mask      (crc_message_found_mask)
  );

  assign loader_write_held_ready = to_decode_taken || to_decode_ready;

  always @(posedge clk) begin
    if (rst) begin
      to_decode_taken <= 1'b0;
    end else begin
      to_decode_taken <= loader_write_held_valid && (to_decode_taken || to_decode_ready) && !loader_write_held_ready;
    end
  end
endmodule

// Adds up the LLRs of each coded bit.
// Described in LteBlockDecoder.java, SumRam.java, BufferOrder.java.
module harqgen_lte_ulsch_demux_fields_decoder_loader (
  input  wire        clk,
  input  wire        rst,
  // field_job_*
  input  wire        field_job_valid,
  input  wire        field_job_bad,
  input  wire        field_job_is_short,
  input  wire [6:0]  field_job_block_bits,
  input  wire [16:0] field_job_block_length,
  input  wire [6:0]  field_job_message_top,
  // fitter_descrambled_*
  input  wire        fitter_descrambled_valid,
  input  wire        fitter_descrambled_in_block,
  input  wire [6:0]  fitter_descrambled_data,
  // block_llrs_*
  input  wire        block_llrs_taken,
  // block_llr_*
  output wire        block_llr_ready,
  // block_job_*
  input  wire        block_job_taken,
  // outer_block_*
  output wire        outer_block_ready,
  // write_held_*
  output reg         write_held_valid,
  input  wire        write_held_ready,
  output reg  [6:0]  write_held_message_top,
  output reg         write_held_last,
  output reg  [50:0] write_held_data,
  output reg  [2:0]  write_held_stores,
  output reg         write_held_heard,
  output reg  [6:0]  write_held_address,
  output reg  [6:0]  write_held_top_step
);

  reg         block_valid;
  wire        block_ready;
  reg  [6:0]  block_block_bits;
  reg  [16:0] block_block_length;
  reg  [6:0]  block_message_top;
  reg         load_job_taken;
  wire        load_job_ready;
  reg         measured_valid;
  wire        measured_ready;
  reg  [16:0] measured_block_length;
  reg  [7:0]  measured_top_place;
  reg         circle_busy;
  reg         circle_done;
  wire        circle_ready;
  wire        circle_moves;
  reg  [7:0]  circle_job_top_place;
  reg  [7:0]  circle_place;
  reg  [8:0]  circle_lap_left;
  reg  [16:0] circle_left;
  reg         sent_skid_empty;
  wire        sent_skid_valid;
  wire        sent_skid_ready;
  reg         sent_skid_held_last;
  reg  [7:0]  sent_skid_held_address;
  reg         sent_skid_held_first_lap;
  wire        sent_skid_last;
  wire [7:0]  sent_skid_address;
  wire        sent_skid_first_lap;
  reg         sent_valid;
  wire        sent_ready;
  reg         sent_last;
  reg  [7:0]  sent_address;
  reg         sent_first_lap;
  wire        paired_ready;
  reg         late_job_taken;
  wire        late_job_ready;
  reg         late_waiting1_valid;
  wire        late_waiting1_ready;
  reg  [6:0]  late_waiting1_block_bits;
  reg  [6:0]  late_waiting1_message_top;
  reg         late_waiting2_valid;
  wire        late_waiting2_ready;
  reg  [6:0]  late_waiting2_block_bits;
  reg  [6:0]  late_waiting2_message_top;
  wire        has_room;
  reg         unload_job_taken;
  wire        unload_job_ready;
  reg         unload_waiting_valid;
  wire        unload_waiting_ready;
  reg  [6:0]  unload_waiting_block_bits;
  reg  [16:0] unload_waiting_block_length;
  wire        buffer_order_cell_valid;
  wire        buffer_order_cell_ready;
  wire [16:0] buffer_order_cell_block_length;
  wire        buffer_order_cell_last;
  wire [6:0]  buffer_order_cell_coded_step;
  wire [2:0]  buffer_order_cell_coded_output;
  wire        buffer_order_cell_occupied;
  wire [7:0]  buffer_order_cell_buffer_place;
  wire        admitted_ready;
  wire        addition_next_ready;
  reg         addition_turn;
  reg         added_valid;
  reg         added_last;
  reg  [6:0]  added_data;
  reg  [7:0]  added_address;
  reg         added_unloads;
  reg         added_fresh;
  reg  [6:0]  added_coded_step;
  reg  [2:0]  added_stores;
  reg  [16:0] sums_stored;
  reg  [16:0] sums_result;
  reg         sums1_valid;
  reg         sums1_last;
  reg  [6:0]  sums1_data;
  reg  [7:0]  sums1_address;
  reg         sums1_unloads;
  reg         sums1_fresh;
  reg  [6:0]  sums1_coded_step;
  reg  [2:0]  sums1_stores;
  reg         sums2_valid;
  reg         sums2_last;
  reg  [6:0]  sums2_data;
  reg  [7:0]  sums2_address;
  reg         sums2_unloads;
  reg  [6:0]  sums2_coded_step;
  reg  [2:0]  sums2_stores;
  reg         sums3_valid;
  reg         sums3_last;
  reg  [7:0]  sums3_address;
  reg         sums3_unloads;
  reg  [6:0]  sums3_coded_step;
  reg  [2:0]  sums3_stores;
  reg         sums_meets3;
  reg  [16:0] sums_result1;
  reg         sums_meets2;
  reg  [16:0] sums_passed1;
  reg         sums_meets1;
  wire [16:0] sums_latest;
  wire        unloaded_ready;
  wire        assertion;
  reg  [4:0]  queue_head;
  reg  [4:0]  queue_tail;
  wire        queue_read_ready;
  reg  [27:0] queue_word;
  reg         queue_out_valid;
  wire        queue_out_ready;
  reg  [4:0]  under_way;
  reg         sum_skid_empty;
  wire        sum_skid_valid;
  wire        sum_skid_ready;
  reg         sum_skid_held_last;
  reg  [16:0] sum_skid_held_data;
  reg  [6:0]  sum_skid_held_coded_step;
  reg  [2:0]  sum_skid_held_stores;
  wire        sum_skid_last;
  wire [16:0] sum_skid_data;
  wire [6:0]  sum_skid_coded_step;
  wire [2:0]  sum_skid_stores;
  reg         sum_valid;
  wire        sum_ready;
  reg         sum_last;
  reg  [16:0] sum_data;
  reg  [6:0]  sum_coded_step;
  reg  [2:0]  sum_stores;
  wire        write_ready;
  reg         heard_earlier;
  wire        addition_next_ready_term;
  wire        sums_stored_enable;
  wire        queue_ram_write_enable;
  wire [3:0]  queue_ram_write_address;
  wire [27:0] queue_ram_write_data;
  wire [3:0]  queue_word_address;
  wire        heard_earlier_term;

  harqgen_lte_ulsch_demux_fields_decoder_loader_buffer_order buffer_order (
    .clk                         (clk),
    .rst                         (rst),
    .unload_waiting_valid        (unload_waiting_valid),
    .unload_waiting_ready        (unload_waiting_ready),
    .unload_waiting_block_bits   (unload_waiting_block_bits),
    .unload_waiting_block_length (unload_waiting_block_length),
    .cell_valid                  (buffer_order_cell_valid),
    .cell_ready                  (buffer_order_cell_ready),
    .cell_block_length           (buffer_order_cell_block_length),
    .cell_last                   (buffer_order_cell_last),
    .cell_coded_step             (buffer_order_cell_coded_step),
    .cell_coded_output           (buffer_order_cell_coded_output),
    .cell_occupied               (buffer_order_cell_occupied),
    .cell_buffer_place           (buffer_order_cell_buffer_place)
  );

  assign outer_block_ready = !block_valid;
  assign load_job_ready = !measured_valid;
  assign circle_moves = circle_ready || !circle_busy;
  assign measured_ready = circle_moves && circle_done;
  assign circle_ready = sent_skid_empty;
  assign sent_skid_valid = circle_busy || !sent_skid_empty;
  assign sent_skid_last = sent_skid_empty ? circle_done : sent_skid_held_last;
  assign sent_skid_address = sent_skid_empty ? circle_place : sent_skid_held_address;
  assign sent_skid_first_lap = sent_skid_empty ? !circle_lap_left[8] : sent_skid_held_first_lap;
  assign sent_skid_ready = sent_ready || !sent_valid;
  assign sent_ready = paired_ready && fitter_descrambled_valid && !block_llrs_taken && fitter_descrambled_in_block;
  assign block_llr_ready = paired_ready && sent_valid;
  assign late_job_ready = !late_waiting1_valid;
  assign late_waiting1_ready = !late_waiting2_valid;
  assign block_ready = (load_job_taken || load_job_ready) && (late_job_taken || late_job_ready) &&
      (unload_job_taken || unload_job_ready);
  assign unload_job_ready = !unload_waiting_valid;
  assign buffer_order_cell_ready = admitted_ready && has_room;
  assign paired_ready = !addition_turn;
  assign admitted_ready = addition_turn;
  assign addition_next_ready_term = addition_turn ? (buffer_order_cell_valid && has_room) :
      (sent_valid && fitter_descrambled_valid && !block_llrs_taken && fitter_descrambled_in_block);
  assign addition_next_ready = addition_next_ready_term && (addition_turn ? buffer_order_cell_last : sent_last);
  assign sums_stored_enable = 1'b1;
  assign sums_latest = sums_meets1 ? sums_result : sums_passed1;
  assign assertion = unloaded_ready || !(sums3_valid && sums3_unloads);
  assign unloaded_ready = queue_tail != (queue_head ^ 5'd16);
  assign queue_ram_write_enable = sums3_valid && sums3_unloads && unloaded_ready;
  assign queue_ram_write_address = queue_tail[3:0];
  assign queue_ram_write_data = {sums3_stores, sums3_coded_step, sums_result, sums3_last};
  assign queue_word_address = queue_head[3:0];
  assign queue_read_ready = queue_out_ready || !queue_out_valid;
  assign has_room = !under_way[4];
  assign queue_out_ready = sum_skid_empty;
  assign sum_skid_valid = queue_out_valid || !sum_skid_empty;
  assign sum_skid_last = sum_skid_empty ? queue_word[0] : sum_skid_held_last;
  assign sum_skid_data = sum_skid_empty ? queue_word[17:1] : sum_skid_held_data;
  assign sum_skid_coded_step = sum_skid_empty ? queue_word[24:18] : sum_skid_held_coded_step;
  assign sum_skid_stores = sum_skid_empty ? queue_word[27:25] : sum_skid_held_stores;
  assign sum_skid_ready = sum_ready || !sum_valid;
  assign sum_ready = write_ready && late_waiting2_valid;
  assign late_waiting2_ready = sum_valid && late_waiting2_valid && write_ready && sum_last;
  assign heard_earlier_term = (sum_stores != 3'd0) && (sum_data != 17'd0);
  assign write_ready = write_held_ready || !write_held_valid;

  always @(posedge clk) begin
    if (rst) begin
      block_valid <= 1'b0;
      load_job_taken <= 1'b0;
      measured_valid <= 1'b0;
      circle_busy <= 1'b0;
      circle_done <= 1'b1;
      sent_skid_empty <= 1'b1;
      sent_valid <= 1'b0;
      late_job_taken <= 1'b0;
      late_waiting1_valid <= 1'b0;
      late_waiting2_valid <= 1'b0;
      unload_job_taken <= 1'b0;
      unload_waiting_valid <= 1'b0;
      addition_turn <= 1'b0;
      added_valid <= 1'b0;
      sums1_valid <= 1'b0;
      sums2_valid <= 1'b0;
      sums3_valid <= 1'b0;
      queue_tail <= 5'd0;
      queue_head <= 5'd0;
      queue_out_valid <= 1'b0;
      under_way <= 5'd0;
      sum_skid_empty <= 1'b1;
      sum_valid <= 1'b0;
      heard_earlier <= 1'b0;
      write_held_valid <= 1'b0;
    end else begin
      block_valid <= block_valid ? !block_ready :
          (field_job_valid && !block_job_taken && !field_job_is_short && !field_job_bad);
      load_job_taken <= block_valid && (load_job_taken || load_job_ready) && !block_ready;
      measured_valid <= measured_valid ? !measured_ready : (block_valid && !load_job_taken);
      if (circle_moves) begin
        if (circle_done) begin
          circle_busy <= measured_valid;
          circle_done <= !measured_valid || (measured_block_length[16:1] == 16'd0);
        end else begin
          circle_done <= circle_left == 17'd2;
        end
      end
      sent_skid_empty <= sent_skid_ready || !sent_skid_valid;
      if (sent_skid_ready) sent_valid <= sent_skid_valid;
      late_job_taken <= block_valid && (late_job_taken || late_job_ready) && !block_ready;
      late_waiting1_valid <= late_waiting1_valid ? !late_waiting1_ready : (block_valid && !late_job_taken);
      late_waiting2_valid <= late_waiting2_valid ? !late_waiting2_ready : late_waiting1_valid;
      unload_job_taken <= block_valid && (unload_job_taken || unload_job_ready) && !block_ready;
      unload_waiting_valid <= unload_waiting_valid ? !unload_waiting_ready : (block_valid && !unload_job_taken);
      if (addition_next_ready) addition_turn <= !addition_turn;
      added_valid <= addition_next_ready_term;
      sums1_valid <= added_valid;
      sums2_valid <= sums1_valid;
      sums3_valid <= sums2_valid;
      if (sums3_valid && sums3_unloads && unloaded_ready) queue_tail <= queue_tail + 5'd1;
      if ((queue_head != queue_tail) && queue_read_ready) queue_head <= queue_head + 5'd1;
      if (queue_read_ready) queue_out_valid <= queue_head != queue_tail;
      under_way <= under_way + {4'd0, (buffer_order_cell_valid && has_room && admitted_ready)} -
          {4'd0, (queue_out_valid && queue_out_ready)};
      sum_skid_empty <= sum_skid_ready || !sum_skid_valid;
      if (sum_skid_ready) sum_valid <= sum_skid_valid;
      if (sum_valid && late_waiting2_valid && write_ready) begin
        heard_earlier <= !sum_last && (heard_earlier || heard_earlier_term);
      end
      if (write_ready) write_held_valid <= sum_valid && late_waiting2_valid;
    end
  end

  always @(posedge clk) begin
    if (!block_valid) begin
      block_block_bits <= field_job_block_bits;
      block_block_length <= field_job_block_length;
      block_message_top <= field_job_message_top;
    end
    if (!measured_valid) begin
      measured_block_length <= block_block_length;
      measured_top_place <= {1'b0, block_block_bits} + {block_block_bits, 1'b0} - 8'd1;
    end
    if (measured_ready) circle_job_top_place <= measured_top_place;
    if (circle_moves) begin
      if (circle_done) begin
        circle_place <= 8'd0;
        circle_lap_left <= {1'b0, measured_top_place};
        circle_left <= measured_block_length;
      end else begin
        circle_place <= (circle_place != circle_job_top_place) ? (circle_place + 8'd1) : 8'd0;
        circle_lap_left <= circle_lap_left - {8'd0, !circle_lap_left[8]};
        circle_left <= circle_left - 17'd1;
      end
    end
    if (sent_skid_empty) begin
      sent_skid_held_last <= circle_done;
      sent_skid_held_address <= circle_place;
      sent_skid_held_first_lap <= !circle_lap_left[8];
    end
    if (sent_skid_ready) begin
      sent_last <= sent_skid_last;
      sent_address <= sent_skid_address;
      sent_first_lap <= sent_skid_first_lap;
    end
    if (!late_waiting1_valid) begin
      late_waiting1_block_bits <= block_block_bits;
      late_waiting1_message_top <= block_message_top;
    end
    if (!late_waiting2_valid) begin
      late_waiting2_block_bits <= late_waiting1_block_bits;
      late_waiting2_message_top <= late_waiting1_message_top;
    end
    if (!unload_waiting_valid) begin
      unload_waiting_block_bits <= block_block_bits;
      unload_waiting_block_length <= block_block_length;
    end
    added_last <= addition_turn ? buffer_order_cell_last : sent_last;
    added_data <= addition_turn ? 7'd0 : fitter_descrambled_data;
    added_address <= addition_turn ? buffer_order_cell_buffer_place : sent_address;
    added_unloads <= addition_turn;
    added_fresh <= addition_turn ? ({9'd0, buffer_order_cell_buffer_place} >= buffer_order_cell_block_length) :
        sent_first_lap;
    added_coded_step <= buffer_order_cell_coded_step;
    added_stores <= buffer_order_cell_occupied ? buffer_order_cell_coded_output : 3'd0;
    sums1_last <= added_last;
    sums1_data <= added_data;
    sums1_address <= added_address;
    sums1_unloads <= added_unloads;
    sums1_fresh <= added_fresh;
    sums1_coded_step <= added_coded_step;
    sums1_stores <= added_stores;
    sums2_last <= sums1_last;
    sums2_data <= sums1_data;
    sums2_address <= sums1_address;
    sums2_unloads <= sums1_unloads;
    sums2_coded_step <= sums1_coded_step;
    sums2_stores <= sums1_stores;
    sums3_last <= sums2_last;
    sums3_address <= sums2_address;
    sums3_unloads <= sums2_unloads;
    sums3_coded_step <= sums2_coded_step;
    sums3_stores <= sums2_stores;
    sums_meets3 <= !added_fresh && sums3_valid && (added_address == sums3_address);
    sums_result1 <= sums_result;
    sums_meets2 <= !added_fresh && sums2_valid && (added_address == sums2_address);
    sums_passed1 <= sums_meets2 ? sums_result : sums_meets3 ? sums_result1 : sums1_fresh ? 17'd0 : sums_stored;
    sums_meets1 <= !sums1_fresh && sums2_valid && (sums1_address == sums2_address);
    sums_result <= sums_latest + {{10{sums2_data[6]}}, sums2_data};
    if (sum_skid_empty) begin
      sum_skid_held_last <= queue_word[0];
      sum_skid_held_data <= queue_word[17:1];
      sum_skid_held_coded_step <= queue_word[24:18];
      sum_skid_held_stores <= queue_word[27:25];
    end
    if (sum_skid_ready) begin
      sum_last <= sum_skid_last;
      sum_data <= sum_skid_data;
      sum_coded_step <= sum_skid_coded_step;
      sum_stores <= sum_skid_stores;
    end
    if (write_ready) begin
      write_held_message_top <= late_waiting2_message_top;
      write_held_last <= sum_last;
      write_held_data <= {3{sum_data}};
      write_held_stores <= sum_stores;
      write_held_heard <= heard_earlier_term || heard_earlier;
      write_held_address <= sum_coded_step;
      write_held_top_step <= late_waiting2_block_bits - 7'd1;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [16:0] sums_ram [0:255];

  always @(posedge clk) begin
    if (sums3_valid) sums_ram[sums3_address] <= sums_result;
  end

  always @(posedge clk) begin
    if (sums_stored_enable) sums_stored <= sums_ram[added_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [27:0] queue_ram [0:15];

  always @(posedge clk) begin
    if (queue_ram_write_enable) queue_ram[queue_ram_write_address] <= queue_ram_write_data;
  end

  always @(posedge clk) begin
    if (queue_read_ready) queue_word <= queue_ram[queue_word_address];
  end

  wire unused_bits = assertion;

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at LteBlockDecoder.java:111: 'unloaded' never has to wait");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  `endif
endmodule

// Lists the coded bits in the order of the circular buffer.
// Described in BufferOrder.java.
module harqgen_lte_ulsch_demux_fields_decoder_loader_buffer_order (
  input  wire        clk,
  input  wire        rst,
  // unload_waiting_*
  input  wire        unload_waiting_valid,
  output wire        unload_waiting_ready,
  input  wire [6:0]  unload_waiting_block_bits,
  input  wire [16:0] unload_waiting_block_length,
  // cell_*
  output reg         cell_valid,
  input  wire        cell_ready,
  output reg  [16:0] cell_block_length,
  output reg         cell_last,
  output reg  [6:0]  cell_coded_step,
  output reg  [2:0]  cell_coded_output,
  output reg         cell_occupied,
  output reg  [7:0]  cell_buffer_place
);

  reg         columns_busy;
  reg         columns_done;
  wire        columns_ready;
  wire        columns_moves;
  reg  [6:0]  columns_job_block_bits;
  reg  [16:0] columns_job_block_length;
  reg  [6:0]  columns_next;
  reg  [6:0]  columns_column_turn;
  reg         column_valid;
  wire        column_ready;
  reg  [6:0]  column_block_bits;
  reg  [16:0] column_block_length;
  reg         column_last;
  reg  [4:0]  column_coded_step;
  reg  [2:0]  column_coded_output;
  reg         sized_skid_empty;
  wire        sized_skid_valid;
  wire        sized_skid_ready;
  reg  [16:0] sized_skid_held_block_length;
  reg         sized_skid_held_last;
  reg  [4:0]  sized_skid_held_coded_step;
  reg  [2:0]  sized_skid_held_coded_output;
  reg         sized_skid_held_occupied;
  reg  [2:0]  sized_skid_held_later_rows;
  wire [16:0] sized_skid_block_length;
  wire        sized_skid_last;
  wire [4:0]  sized_skid_coded_step;
  wire [2:0]  sized_skid_coded_output;
  wire        sized_skid_occupied;
  wire [2:0]  sized_skid_later_rows;
  reg         sized_valid;
  wire        sized_ready;
  reg  [16:0] sized_block_length;
  reg         sized_last;
  reg  [4:0]  sized_coded_step;
  reg  [2:0]  sized_coded_output;
  reg         sized_occupied;
  reg  [2:0]  sized_later_rows;
  reg  [2:0]  row_number;
  wire        row_number_is_final;
  wire        row_number_ready;
  reg  [7:0]  occupied_cells;
  reg         cell_skid_empty;
  wire        cell_skid_valid;
  wire        cell_skid_ready;
  reg  [16:0] cell_skid_held_block_length;
  reg         cell_skid_held_last;
  reg  [6:0]  cell_skid_held_coded_step;
  reg  [2:0]  cell_skid_held_coded_output;
  reg         cell_skid_held_occupied;
  reg  [7:0]  cell_skid_held_buffer_place;
  wire [16:0] cell_skid_block_length;
  wire        cell_skid_last;
  wire [6:0]  cell_skid_coded_step;
  wire [2:0]  cell_skid_coded_output;
  wire        cell_skid_occupied;
  wire [7:0]  cell_skid_buffer_place;
  wire [7:0]  sized_skid_held_occupied_sum;

  assign columns_moves = columns_ready || !columns_busy;
  assign unload_waiting_ready = columns_moves && columns_done;
  assign columns_ready = column_ready || !column_valid;
  assign column_ready = sized_skid_empty;
  assign sized_skid_valid = column_valid || !sized_skid_empty;
  assign sized_skid_held_occupied_sum = {1'b0, column_block_bits} + ~{3'd0, column_coded_step};
  assign sized_skid_block_length = sized_skid_empty ? column_block_length : sized_skid_held_block_length;
  assign sized_skid_last = sized_skid_empty ? column_last : sized_skid_held_last;
  assign sized_skid_coded_step = sized_skid_empty ? column_coded_step : sized_skid_held_coded_step;
  assign sized_skid_coded_output = sized_skid_empty ? column_coded_output : sized_skid_held_coded_output;
  assign sized_skid_occupied = sized_skid_empty ? !sized_skid_held_occupied_sum[7] : sized_skid_held_occupied;
  assign sized_skid_later_rows = sized_skid_empty ?
      (!sized_skid_held_occupied_sum[7] ? sized_skid_held_occupied_sum[7:5] : 3'd0) : sized_skid_held_later_rows;
  assign sized_skid_ready = sized_ready || !sized_valid;
  assign row_number_is_final = row_number == sized_later_rows;
  assign sized_ready = row_number_ready && row_number_is_final;
  assign row_number_ready = cell_skid_empty;
  assign cell_skid_valid = sized_valid || !cell_skid_empty;
  assign cell_skid_block_length = cell_skid_empty ? sized_block_length : cell_skid_held_block_length;
  assign cell_skid_last = cell_skid_empty ? (sized_last && row_number_is_final) : cell_skid_held_last;
  assign cell_skid_coded_step = cell_skid_empty ? {row_number[1:0], sized_coded_step} : cell_skid_held_coded_step;
  assign cell_skid_coded_output = cell_skid_empty ? sized_coded_output : cell_skid_held_coded_output;
  assign cell_skid_occupied = cell_skid_empty ? sized_occupied : cell_skid_held_occupied;
  assign cell_skid_buffer_place = cell_skid_empty ? occupied_cells : cell_skid_held_buffer_place;
  assign cell_skid_ready = cell_ready || !cell_valid;

  always @(posedge clk) begin
    if (rst) begin
      columns_busy <= 1'b0;
      columns_done <= 1'b1;
      column_valid <= 1'b0;
      sized_skid_empty <= 1'b1;
      sized_valid <= 1'b0;
      row_number <= 3'd0;
      occupied_cells <= 8'd0;
      cell_skid_empty <= 1'b1;
      cell_valid <= 1'b0;
    end else begin
      if (columns_moves) begin
        if (columns_done) begin
          columns_busy <= unload_waiting_valid;
          columns_done <= !unload_waiting_valid;
        end else begin
          columns_done <= columns_next == 7'd95;
        end
      end
      if (columns_ready) column_valid <= columns_busy;
      sized_skid_empty <= sized_skid_ready || !sized_skid_valid;
      if (sized_skid_ready) sized_valid <= sized_skid_valid;
      if (sized_valid && row_number_ready) row_number <= !row_number_is_final ? (row_number + 3'd1) : 3'd0;
      if (sized_valid && row_number_ready) begin
        occupied_cells <= !(sized_last && row_number_is_final) ? (occupied_cells + {7'd0, sized_occupied}) : 8'd0;
      end
      cell_skid_empty <= cell_skid_ready || !cell_skid_valid;
      if (cell_skid_ready) cell_valid <= cell_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (unload_waiting_ready) begin
      columns_job_block_bits <= unload_waiting_block_bits;
      columns_job_block_length <= unload_waiting_block_length;
    end
    if (columns_moves) begin
      if (columns_done) begin
        columns_next <= 7'd1;
        columns_column_turn <= 7'd0;
      end else begin
        columns_next <= columns_next + 7'd1;
        columns_column_turn <= columns_next;
      end
    end
    if (columns_ready) begin
      column_block_bits <= columns_job_block_bits;
      column_block_length <= columns_job_block_length;
      column_last <= columns_done;
      column_coded_step <= {columns_column_turn[0], columns_column_turn[1], columns_column_turn[2],
          columns_column_turn[3], !columns_column_turn[4]} + columns_job_block_bits[4:0];
      column_coded_output <= {(columns_column_turn[6:5] == 2'd2), (columns_column_turn[6:5] == 2'd1),
          (columns_column_turn[6:5] == 2'd0)};
    end
    if (sized_skid_empty) begin
      sized_skid_held_block_length <= column_block_length;
      sized_skid_held_last <= column_last;
      sized_skid_held_coded_step <= column_coded_step;
      sized_skid_held_coded_output <= column_coded_output;
      sized_skid_held_occupied <= !sized_skid_held_occupied_sum[7];
      sized_skid_held_later_rows <= !sized_skid_held_occupied_sum[7] ? sized_skid_held_occupied_sum[7:5] : 3'd0;
    end
    if (sized_skid_ready) begin
      sized_block_length <= sized_skid_block_length;
      sized_last <= sized_skid_last;
      sized_coded_step <= sized_skid_coded_step;
      sized_coded_output <= sized_skid_coded_output;
      sized_occupied <= sized_skid_occupied;
      sized_later_rows <= sized_skid_later_rows;
    end
    if (cell_skid_empty) begin
      cell_skid_held_block_length <= sized_block_length;
      cell_skid_held_last <= sized_last && row_number_is_final;
      cell_skid_held_coded_step <= {row_number[1:0], sized_coded_step};
      cell_skid_held_coded_output <= sized_coded_output;
      cell_skid_held_occupied <= sized_occupied;
      cell_skid_held_buffer_place <= occupied_cells;
    end
    if (cell_skid_ready) begin
      cell_block_length <= cell_skid_block_length;
      cell_last <= cell_skid_last;
      cell_coded_step <= cell_skid_coded_step;
      cell_coded_output <= cell_skid_coded_output;
      cell_occupied <= cell_skid_occupied;
      cell_buffer_place <= cell_skid_buffer_place;
    end
  end

  wire [4:0] unused_bits = sized_skid_held_occupied_sum[4:0];
endmodule

// The Viterbi decoder.
// Described in TrellisDecoder.java.
module harqgen_lte_ulsch_demux_fields_decoder_viterbi (
  input  wire        clk,
  input  wire        rst,
  // loader_write_held_*
  input  wire        loader_write_held_valid,
  input  wire [6:0]  loader_write_held_message_top,
  input  wire        loader_write_held_last,
  input  wire [50:0] loader_write_held_data,
  input  wire [2:0]  loader_write_held_stores,
  input  wire        loader_write_held_heard,
  input  wire [6:0]  loader_write_held_address,
  input  wire [6:0]  loader_write_held_top_step,
  // to_decode_*
  input  wire        to_decode_taken,
  output wire        to_decode_ready,
  // bit_*
  output reg         bit_valid,
  input  wire        bit_ready,
  output reg  [6:0]  bit_message_top,
  output reg         bit_last,
  output reg         bit_heard,
  output reg         bit_data
);

  reg         block_end_taken;
  wire        block_end_ready;
  wire        loaded_ready;
  reg         job_valid;
  wire        job_ready;
  reg  [6:0]  job_message_top;
  reg         job_heard;
  reg  [6:0]  job_top_step;
  reg  [1:0]  banks_in_use;
  reg         forward_job_taken;
  wire        forward_job_ready;
  wire        admitted_ready;
  reg         stored_taken;
  wire        stored_ready;
  reg         sized_valid;
  wire        sized_ready;
  reg  [6:0]  sized_top_step;
  reg  [8:0]  sized_decision_row;
  reg         forwards_busy;
  reg         forwards_done;
  wire        forwards_ready;
  wire        forwards_moves;
  reg  [6:0]  forwards_job_top_step;
  reg  [8:0]  forwards_job_decision_row;
  reg  [8:0]  forwards_row;
  reg  [6:0]  forwards_step;
  reg         forwards_clears;
  reg  [4:0]  forward_trellis_turn;
  wire        forward_trellis_turn_is_final;
  wire        forward_trellis_turn_ready;
  reg  [1:0]  values_filled;
  wire        values_stored;
  wire        values_freed;
  reg         values_write_bank;
  reg         values_read_bank;
  reg  [16:0] values_ram0_word;
  reg  [16:0] values_ram1_word;
  reg  [16:0] values_ram2_word;
  reg         values_out_valid;
  reg         values_out_last;
  reg  [8:0]  values_out_decision_row;
  reg  [6:0]  values_out_step_number;
  reg         values_out_clears;
  reg  [4:0]  values_out_trellis_turn;
  reg         fetched_values_valid;
  reg         fetched_values_last;
  reg  [8:0]  fetched_values_decision_row;
  reg  [6:0]  fetched_values_step_number;
  reg         fetched_values_clears;
  reg  [4:0]  fetched_values_trellis_turn;
  reg  [50:0] fetched_values_data;
  wire        units_decided_valid;
  wire        units_decided_last;
  wire [8:0]  units_decided_decision_row;
  wire [6:0]  units_decided_step_number;
  wire [4:0]  units_decided_trellis_turn;
  wire [1:0]  units_decided_data;
  reg         late_job_taken;
  wire        late_job_ready;
  reg         late_waiting1_valid;
  wire        late_waiting1_ready;
  reg  [6:0]  late_waiting1_message_top;
  reg         late_waiting1_heard;
  reg  [6:0]  late_waiting1_top_step;
  reg         late_waiting2_valid;
  wire        late_waiting2_ready;
  reg  [6:0]  late_waiting2_message_top;
  reg         late_waiting2_heard;
  reg  [6:0]  late_waiting2_top_step;
  wire        final_step_ready;
  wire        assertion;
  reg         ended_waiting1_valid;
  wire        ended_waiting1_ready;
  reg  [6:0]  ended_waiting1_step_number;
  reg         ended_waiting2_valid;
  wire        ended_waiting2_ready;
  reg  [6:0]  ended_waiting2_step_number;
  reg         ended_waiting3_valid;
  wire        ended_waiting3_ready;
  reg  [6:0]  ended_waiting3_step_number;
  wire        traced_job_ready;
  reg         trace_job_taken;
  wire        trace_job_ready;
  reg         backwards_busy;
  reg         backwards_done;
  wire        backwards_ready;
  wire        backwards_moves;
  reg  [6:0]  backwards_job_top_step;
  reg  [8:0]  backwards_row;
  reg  [6:0]  backwards_step;
  reg  [4:0]  backward_trellis_turn;
  wire        backward_trellis_turn_is_final;
  wire        backward_trellis_turn_ready;
  reg         read_skid_empty;
  wire        read_skid_valid;
  wire        read_skid_ready;
  reg         read_skid_held_last;
  reg  [6:0]  read_skid_held_step_number;
  reg  [8:0]  read_skid_held_decision_row;
  reg  [4:0]  read_skid_held_trellis_turn;
  wire        read_skid_last;
  wire [6:0]  read_skid_step_number;
  wire [8:0]  read_skid_decision_row;
  wire [4:0]  read_skid_trellis_turn;
  reg         read_valid;
  wire        read_ready;
  reg         read_last;
  reg  [6:0]  read_step_number;
  reg  [8:0]  read_decision_row;
  reg  [4:0]  read_trellis_turn;
  wire        decisions_ready;
  wire        assertion_2;
  reg  [1:0]  decisions_filled;
  wire        decisions_read_ready;
  wire        decisions_stored;
  wire        decisions_freed;
  reg         decisions_write_bank;
  reg         decisions_read_bank;
  reg  [1:0]  decisions_ram_word;
  reg         decisions_out_valid;
  reg         decisions_out_last;
  reg  [6:0]  decisions_out_step_number;
  reg  [4:0]  decisions_out_trellis_turn;
  reg         fetched_valid;
  reg         fetched_last;
  reg  [6:0]  fetched_step_number;
  reg  [4:0]  fetched_trellis_turn;
  reg  [1:0]  fetched_data;
  reg         out_job_taken;
  wire        out_job_ready;
  reg         out_waiting_valid;
  wire        out_waiting_ready;
  reg  [6:0]  out_waiting_message_top;
  reg         out_waiting_heard;
  reg  [6:0]  out_waiting_top_step;
  reg         out_busy;
  reg         out_done;
  wire        out_ready;
  wire        out_moves;
  reg  [6:0]  out_job_message_top;
  reg         out_job_heard;
  reg  [6:0]  out_job_address_top;
  reg  [6:0]  out_next;
  reg  [6:0]  out_address;
  reg  [5:0]  state;
  reg         found;
  reg  [1:0]  bits_filled;
  wire        bits_read_ready;
  wire        bits_stored;
  wire        bits_freed;
  reg         bits_write_bank;
  reg         bits_read_bank;
  reg         bits_ram_word;
  reg         bits_out_valid;
  reg  [6:0]  bits_out_message_top;
  reg         bits_out_last;
  reg         bits_out_heard;
  reg         bit_skid_empty;
  wire        bit_skid_valid;
  wire        bit_skid_ready;
  reg  [6:0]  bit_skid_held_message_top;
  reg         bit_skid_held_last;
  reg         bit_skid_held_heard;
  reg         bit_skid_held_data;
  wire [6:0]  bit_skid_message_top;
  wire        bit_skid_last;
  wire        bit_skid_heard;
  wire        bit_skid_data;
  wire        sized_valid_term;
  wire        values_stored_term;
  wire        values_ram0_write_enable;
  wire [7:0]  values_ram0_write_address;
  wire [16:0] values_ram0_write_data;
  wire        values_ram0_word_enable;
  wire [7:0]  values_ram0_word_address;
  wire        values_ram1_write_enable;
  wire [7:0]  values_ram1_write_address;
  wire [16:0] values_ram1_write_data;
  wire [7:0]  values_ram1_word_address;
  wire        values_ram2_write_enable;
  wire [7:0]  values_ram2_write_address;
  wire [16:0] values_ram2_write_data;
  wire [7:0]  values_ram2_word_address;
  wire        decisions_ram_write_enable;
  wire [13:0] decisions_ram_write_address;
  wire [13:0] decisions_ram_word_address;
  wire        bits_ram_write_enable;
  wire [7:0]  bits_ram_write_address;
  wire        bits_ram_write_data;
  wire [7:0]  bits_ram_word_address;

  harqgen_lte_ulsch_demux_fields_decoder_viterbi_units units (
    .clk                         (clk),
    .rst                         (rst),
    .fetched_values_valid        (fetched_values_valid),
    .fetched_values_last         (fetched_values_last),
    .fetched_values_decision_row (fetched_values_decision_row),
    .fetched_values_step_number  (fetched_values_step_number),
    .fetched_values_clears       (fetched_values_clears),
    .fetched_values_trellis_turn (fetched_values_trellis_turn),
    .fetched_values_data         (fetched_values_data),
    .decided_valid               (units_decided_valid),
    .decided_last                (units_decided_last),
    .decided_decision_row        (units_decided_decision_row),
    .decided_step_number         (units_decided_step_number),
    .decided_trellis_turn        (units_decided_trellis_turn),
    .decided_data                (units_decided_data)
  );

  assign block_end_ready = !loader_write_held_last || loaded_ready;
  assign loaded_ready = !job_valid;
  assign forward_job_ready = admitted_ready && !banks_in_use[1];
  assign to_decode_ready = (block_end_taken || block_end_ready) && (stored_taken || stored_ready);
  assign admitted_ready = !sized_valid;
  assign sized_valid_term = job_valid && !forward_job_taken && !banks_in_use[1];
  assign forwards_moves = forwards_ready || !forwards_busy;
  assign sized_ready = forwards_moves && forwards_done;
  assign forward_trellis_turn_is_final = forward_trellis_turn == 5'd31;
  assign forwards_ready = forward_trellis_turn_ready && forward_trellis_turn_is_final;
  assign stored_ready = !values_filled[1];
  assign forward_trellis_turn_ready = values_filled[0];
  assign values_stored_term = loader_write_held_valid && !to_decode_taken && !stored_taken;
  assign values_stored = values_stored_term && stored_ready && loader_write_held_last;
  assign values_freed = forwards_busy && values_filled[0] && forwards_done && forward_trellis_turn_is_final;
  assign values_ram0_write_enable = values_stored_term && stored_ready && loader_write_held_stores[0];
  assign values_ram0_write_address = {loader_write_held_address, values_write_bank};
  assign values_ram0_write_data = loader_write_held_data[16:0];
  assign values_ram0_word_enable = 1'b1;
  assign values_ram0_word_address = {forwards_step, values_read_bank};
  assign values_ram1_write_enable = values_stored_term && stored_ready && loader_write_held_stores[1];
  assign values_ram1_write_address = {loader_write_held_address, values_write_bank};
  assign values_ram1_write_data = loader_write_held_data[33:17];
  assign values_ram1_word_address = {forwards_step, values_read_bank};
  assign values_ram2_write_enable = values_stored_term && stored_ready && loader_write_held_stores[2];
  assign values_ram2_write_address = {loader_write_held_address, values_write_bank};
  assign values_ram2_write_data = loader_write_held_data[50:34];
  assign values_ram2_word_address = {forwards_step, values_read_bank};
  assign job_ready = (forward_job_taken || forward_job_ready) && (late_job_taken || late_job_ready);
  assign late_job_ready = !late_waiting1_valid;
  assign late_waiting1_ready = !late_waiting2_valid;
  assign assertion = final_step_ready || !(units_decided_valid && units_decided_last);
  assign final_step_ready = !ended_waiting1_valid;
  assign ended_waiting1_ready = !ended_waiting2_valid;
  assign ended_waiting2_ready = !ended_waiting3_valid;
  assign late_waiting2_ready = traced_job_ready && ended_waiting3_valid;
  assign ended_waiting3_ready = traced_job_ready && late_waiting2_valid;
  assign backwards_moves = backwards_ready || !backwards_busy;
  assign trace_job_ready = backwards_moves && backwards_done;
  assign backward_trellis_turn_is_final = backward_trellis_turn == 5'd31;
  assign backwards_ready = backward_trellis_turn_ready && backward_trellis_turn_is_final;
  assign backward_trellis_turn_ready = read_skid_empty;
  assign read_skid_valid = backwards_busy || !read_skid_empty;
  assign read_skid_last = read_skid_empty ? (backwards_done && backward_trellis_turn_is_final) : read_skid_held_last;
  assign read_skid_step_number = read_skid_empty ? backwards_step : read_skid_held_step_number;
  assign read_skid_decision_row = read_skid_empty ? backwards_row : read_skid_held_decision_row;
  assign read_skid_trellis_turn = read_skid_empty ? backward_trellis_turn : read_skid_held_trellis_turn;
  assign read_skid_ready = read_ready || !read_valid;
  assign assertion_2 = decisions_ready || !(units_decided_valid && !units_decided_decision_row[8]);
  assign decisions_ready = !decisions_filled[1];
  assign read_ready = decisions_read_ready && decisions_filled[0];
  assign decisions_stored = units_decided_valid && !units_decided_decision_row[8] && decisions_ready &&
      units_decided_last;
  assign decisions_freed = read_valid && decisions_filled[0] && decisions_read_ready && read_last;
  assign decisions_ram_write_enable = units_decided_valid && !units_decided_decision_row[8] && decisions_ready;
  assign decisions_ram_write_address = {units_decided_decision_row[7:0], units_decided_trellis_turn,
      decisions_write_bank};
  assign decisions_ram_word_address = {read_decision_row[7:0], read_trellis_turn, decisions_read_bank};
  assign traced_job_ready = (trace_job_taken || trace_job_ready) && (out_job_taken || out_job_ready);
  assign out_job_ready = !out_waiting_valid;
  assign out_moves = out_ready || !out_busy;
  assign out_waiting_ready = out_moves && out_done;
  assign decisions_read_ready = !bits_filled[1];
  assign out_ready = bits_read_ready && bits_filled[0];
  assign bits_stored = fetched_valid && (fetched_trellis_turn == 5'd31) && decisions_read_ready && fetched_last;
  assign bits_freed = out_busy && bits_filled[0] && bits_read_ready && out_done;
  assign bits_ram_write_enable = fetched_valid && (fetched_trellis_turn == 5'd31) && decisions_read_ready;
  assign bits_ram_write_address = {fetched_step_number, bits_write_bank};
  assign bits_ram_write_data = state[5];
  assign bits_ram_word_address = {out_address, bits_read_bank};
  assign bits_read_ready = bit_skid_empty;
  assign bit_skid_valid = bits_out_valid || !bit_skid_empty;
  assign bit_skid_message_top = bit_skid_empty ? bits_out_message_top : bit_skid_held_message_top;
  assign bit_skid_last = bit_skid_empty ? bits_out_last : bit_skid_held_last;
  assign bit_skid_heard = bit_skid_empty ? bits_out_heard : bit_skid_held_heard;
  assign bit_skid_data = bit_skid_empty ? bits_ram_word : bit_skid_held_data;
  assign bit_skid_ready = bit_ready || !bit_valid;

  always @(posedge clk) begin
    if (rst) begin
      block_end_taken <= 1'b0;
      job_valid <= 1'b0;
      forward_job_taken <= 1'b0;
      stored_taken <= 1'b0;
      sized_valid <= 1'b0;
      forwards_busy <= 1'b0;
      forwards_done <= 1'b1;
      forward_trellis_turn <= 5'd0;
      values_filled <= 2'd0;
      values_write_bank <= 1'b0;
      values_read_bank <= 1'b0;
      values_out_valid <= 1'b0;
      fetched_values_valid <= 1'b0;
      late_job_taken <= 1'b0;
      late_waiting1_valid <= 1'b0;
      late_waiting2_valid <= 1'b0;
      ended_waiting1_valid <= 1'b0;
      ended_waiting2_valid <= 1'b0;
      ended_waiting3_valid <= 1'b0;
      trace_job_taken <= 1'b0;
      backwards_busy <= 1'b0;
      backwards_done <= 1'b1;
      backward_trellis_turn <= 5'd0;
      read_skid_empty <= 1'b1;
      read_valid <= 1'b0;
      decisions_filled <= 2'd0;
      decisions_write_bank <= 1'b0;
      decisions_read_bank <= 1'b0;
      decisions_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      banks_in_use <= 2'd0;
      out_job_taken <= 1'b0;
      out_waiting_valid <= 1'b0;
      out_busy <= 1'b0;
      out_done <= 1'b1;
      found <= 1'b0;
      state <= 6'd0;
      bits_filled <= 2'd0;
      bits_write_bank <= 1'b0;
      bits_read_bank <= 1'b0;
      bits_out_valid <= 1'b0;
      bit_skid_empty <= 1'b1;
      bit_valid <= 1'b0;
    end else begin
      block_end_taken <= loader_write_held_valid && !to_decode_taken && (block_end_taken || block_end_ready) &&
          !to_decode_ready;
      job_valid <= job_valid ? !job_ready : (loader_write_held_valid && !to_decode_taken && !block_end_taken &&
          loader_write_held_last);
      forward_job_taken <= job_valid && (forward_job_taken || forward_job_ready) && !job_ready;
      stored_taken <= loader_write_held_valid && !to_decode_taken && (stored_taken || stored_ready) && !to_decode_ready;
      sized_valid <= sized_valid ? !sized_ready : sized_valid_term;
      if (forwards_moves) begin
        if (forwards_done) begin
          forwards_busy <= sized_valid;
          forwards_done <= !sized_valid;
        end else begin
          forwards_done <= forwards_row == forwards_job_decision_row;
        end
      end
      if (forwards_busy && forward_trellis_turn_ready) begin
        forward_trellis_turn <= !forward_trellis_turn_is_final ? (forward_trellis_turn + 5'd1) : 5'd0;
      end
      if (values_stored && !values_freed) begin
        values_filled <= {values_filled[0], 1'b1};
      end else if (values_freed && !values_stored) begin
        values_filled <= {1'b0, values_filled[1]};
      end
      if (values_stored) values_write_bank <= !values_write_bank;
      if (values_freed) values_read_bank <= !values_read_bank;
      values_out_valid <= forwards_busy && values_filled[0];
      fetched_values_valid <= values_out_valid;
      late_job_taken <= job_valid && (late_job_taken || late_job_ready) && !job_ready;
      late_waiting1_valid <= late_waiting1_valid ? !late_waiting1_ready : (job_valid && !late_job_taken);
      late_waiting2_valid <= late_waiting2_valid ? !late_waiting2_ready : late_waiting1_valid;
      ended_waiting1_valid <= ended_waiting1_valid ? !ended_waiting1_ready :
          (units_decided_valid && units_decided_last);
      ended_waiting2_valid <= ended_waiting2_valid ? !ended_waiting2_ready : ended_waiting1_valid;
      ended_waiting3_valid <= ended_waiting3_valid ? !ended_waiting3_ready : ended_waiting2_valid;
      trace_job_taken <= late_waiting2_valid && ended_waiting3_valid && (trace_job_taken || trace_job_ready) &&
          !traced_job_ready;
      if (backwards_moves) begin
        if (backwards_done) begin
          backwards_busy <= late_waiting2_valid && ended_waiting3_valid && !trace_job_taken;
          backwards_done <= !(late_waiting2_valid && ended_waiting3_valid && !trace_job_taken);
        end else begin
          backwards_done <= backwards_row == 9'd1;
        end
      end
      if (backwards_busy && backward_trellis_turn_ready) begin
        backward_trellis_turn <= !backward_trellis_turn_is_final ? (backward_trellis_turn + 5'd1) : 5'd0;
      end
      read_skid_empty <= read_skid_ready || !read_skid_valid;
      if (read_skid_ready) read_valid <= read_skid_valid;
      if (decisions_stored && !decisions_freed) begin
        decisions_filled <= {decisions_filled[0], 1'b1};
      end else if (decisions_freed && !decisions_stored) begin
        decisions_filled <= {1'b0, decisions_filled[1]};
      end
      if (decisions_stored) decisions_write_bank <= !decisions_write_bank;
      if (decisions_freed) decisions_read_bank <= !decisions_read_bank;
      if (decisions_read_ready) decisions_out_valid <= read_valid && decisions_filled[0];
      if (decisions_read_ready) fetched_valid <= decisions_out_valid;
      banks_in_use <= banks_in_use + {1'b0, (sized_valid_term && admitted_ready)} -
          {1'b0, (read_valid && read_ready && read_last)};
      out_job_taken <= late_waiting2_valid && ended_waiting3_valid && (out_job_taken || out_job_ready) &&
          !traced_job_ready;
      out_waiting_valid <= out_waiting_valid ? !out_waiting_ready :
          (late_waiting2_valid && ended_waiting3_valid && !out_job_taken);
      if (out_moves) begin
        if (out_done) begin
          out_busy <= out_waiting_valid;
          out_done <= !out_waiting_valid || (out_waiting_top_step == 7'd0);
        end else begin
          out_done <= out_next == out_job_address_top;
        end
      end
      if (fetched_valid && decisions_read_ready) begin
        found <= (fetched_trellis_turn == state[4:0]) ? (state[5] ? fetched_data[1] : fetched_data[0]) : found;
        if (fetched_trellis_turn == 5'd31) begin
          state <= !fetched_last ? {state[4:0],
              ((fetched_trellis_turn == state[4:0]) ? (state[5] ? fetched_data[1] : fetched_data[0]) : found)} : 6'd0;
        end
      end
      if (bits_stored && !bits_freed) begin
        bits_filled <= {bits_filled[0], 1'b1};
      end else if (bits_freed && !bits_stored) begin
        bits_filled <= {1'b0, bits_filled[1]};
      end
      if (bits_stored) bits_write_bank <= !bits_write_bank;
      if (bits_freed) bits_read_bank <= !bits_read_bank;
      if (bits_read_ready) bits_out_valid <= out_busy && bits_filled[0];
      bit_skid_empty <= bit_skid_ready || !bit_skid_valid;
      if (bit_skid_ready) bit_valid <= bit_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_message_top <= loader_write_held_message_top;
      job_heard <= loader_write_held_heard;
      job_top_step <= loader_write_held_top_step;
    end
    if (!sized_valid) begin
      sized_top_step <= job_top_step;
      sized_decision_row <= {2'd0, job_top_step} + 9'd64 - 9'd1;
    end
    if (sized_ready) begin
      forwards_job_top_step <= sized_top_step;
      forwards_job_decision_row <= sized_decision_row;
    end
    if (forwards_moves) begin
      if (forwards_done) begin
        forwards_row <= 9'd479;
        forwards_step <= 7'd0;
        forwards_clears <= 1'b1;
      end else begin
        forwards_row <= forwards_row + 9'd1;
        forwards_step <= !(forwards_clears || (forwards_step == forwards_job_top_step)) ? (forwards_step + 7'd1) : 7'd0;
        forwards_clears <= 1'b0;
      end
    end
    values_out_last <= forwards_done && forward_trellis_turn_is_final;
    values_out_decision_row <= forwards_row;
    values_out_step_number <= forwards_step;
    values_out_clears <= forwards_clears;
    values_out_trellis_turn <= forward_trellis_turn;
    fetched_values_last <= values_out_last;
    fetched_values_decision_row <= values_out_decision_row;
    fetched_values_step_number <= values_out_step_number;
    fetched_values_clears <= values_out_clears;
    fetched_values_trellis_turn <= values_out_trellis_turn;
    fetched_values_data <= {values_ram2_word, values_ram1_word, values_ram0_word};
    if (!late_waiting1_valid) begin
      late_waiting1_message_top <= job_message_top;
      late_waiting1_heard <= job_heard;
      late_waiting1_top_step <= job_top_step;
    end
    if (!late_waiting2_valid) begin
      late_waiting2_message_top <= late_waiting1_message_top;
      late_waiting2_heard <= late_waiting1_heard;
      late_waiting2_top_step <= late_waiting1_top_step;
    end
    if (!ended_waiting1_valid) ended_waiting1_step_number <= units_decided_step_number;
    if (!ended_waiting2_valid) ended_waiting2_step_number <= ended_waiting1_step_number;
    if (!ended_waiting3_valid) ended_waiting3_step_number <= ended_waiting2_step_number;
    if (trace_job_ready) backwards_job_top_step <= late_waiting2_top_step;
    if (backwards_moves) begin
      if (backwards_done) begin
        backwards_row <= {2'd0, late_waiting2_top_step} + 9'd64;
        backwards_step <= ended_waiting3_step_number;
      end else begin
        backwards_row <= backwards_row - 9'd1;
        backwards_step <= (backwards_step == 7'd0) ? backwards_job_top_step : (backwards_step - 7'd1);
      end
    end
    if (read_skid_empty) begin
      read_skid_held_last <= backwards_done && backward_trellis_turn_is_final;
      read_skid_held_step_number <= backwards_step;
      read_skid_held_decision_row <= backwards_row;
      read_skid_held_trellis_turn <= backward_trellis_turn;
    end
    if (read_skid_ready) begin
      read_last <= read_skid_last;
      read_step_number <= read_skid_step_number;
      read_decision_row <= read_skid_decision_row;
      read_trellis_turn <= read_skid_trellis_turn;
    end
    if (decisions_read_ready) begin
      decisions_out_last <= read_last;
      decisions_out_step_number <= read_step_number;
      decisions_out_trellis_turn <= read_trellis_turn;
    end
    if (decisions_read_ready) begin
      fetched_last <= decisions_out_last;
      fetched_step_number <= decisions_out_step_number;
      fetched_trellis_turn <= decisions_out_trellis_turn;
      fetched_data <= decisions_ram_word;
    end
    if (!out_waiting_valid) begin
      out_waiting_message_top <= late_waiting2_message_top;
      out_waiting_heard <= late_waiting2_heard;
      out_waiting_top_step <= late_waiting2_top_step;
    end
    if (out_waiting_ready) begin
      out_job_message_top <= out_waiting_message_top;
      out_job_heard <= out_waiting_heard;
      out_job_address_top <= out_waiting_top_step;
    end
    if (out_moves) begin
      if (out_done) begin
        out_next <= 7'd1;
        out_address <= 7'd0;
      end else begin
        out_next <= out_next + 7'd1;
        out_address <= out_next;
      end
    end
    if (bits_read_ready) begin
      bits_out_message_top <= out_job_message_top;
      bits_out_last <= out_done;
      bits_out_heard <= out_job_heard;
    end
    if (bit_skid_empty) begin
      bit_skid_held_message_top <= bits_out_message_top;
      bit_skid_held_last <= bits_out_last;
      bit_skid_held_heard <= bits_out_heard;
      bit_skid_held_data <= bits_ram_word;
    end
    if (bit_skid_ready) begin
      bit_message_top <= bit_skid_message_top;
      bit_last <= bit_skid_last;
      bit_heard <= bit_skid_heard;
      bit_data <= bit_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [16:0] values_ram0 [0:143];

  always @(posedge clk) begin
    if (values_ram0_write_enable) values_ram0[values_ram0_write_address] <= values_ram0_write_data;
  end

  always @(posedge clk) begin
    if (values_ram0_word_enable) values_ram0_word <= values_ram0[values_ram0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [16:0] values_ram1 [0:143];

  always @(posedge clk) begin
    if (values_ram1_write_enable) values_ram1[values_ram1_write_address] <= values_ram1_write_data;
  end

  always @(posedge clk) begin
    if (values_ram0_word_enable) values_ram1_word <= values_ram1[values_ram1_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [16:0] values_ram2 [0:143];

  always @(posedge clk) begin
    if (values_ram2_write_enable) values_ram2[values_ram2_write_address] <= values_ram2_write_data;
  end

  always @(posedge clk) begin
    if (values_ram0_word_enable) values_ram2_word <= values_ram2[values_ram2_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [1:0] decisions_ram [0:8703];

  always @(posedge clk) begin
    if (decisions_ram_write_enable) decisions_ram[decisions_ram_write_address] <= units_decided_data;
  end

  always @(posedge clk) begin
    if (decisions_read_ready) decisions_ram_word <= decisions_ram[decisions_ram_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] bits_ram [0:143];

  always @(posedge clk) begin
    if (bits_ram_write_enable) bits_ram[bits_ram_write_address] <= bits_ram_write_data;
  end

  always @(posedge clk) begin
    if (bits_read_ready) bits_ram_word <= bits_ram[bits_ram_word_address];
  end

  wire [2:0] unused_bits = {assertion_2, read_decision_row[8], assertion};

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at TrellisDecoder.java:89: 'final_step' never has to wait");
    $stop;
  end
  always @(posedge clk) if (!rst && !assertion_2) begin
    $display("assertion failed at TrellisDecoder.java:93: 'decisions' never has to wait");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  always @(*) if (!rst) assert (assertion_2);
  `endif
endmodule

// Adds, compares and selects.
// Described in TrellisUnits.java.
module harqgen_lte_ulsch_demux_fields_decoder_viterbi_units (
  input  wire        clk,
  input  wire        rst,
  // fetched_values_*
  input  wire        fetched_values_valid,
  input  wire        fetched_values_last,
  input  wire [8:0]  fetched_values_decision_row,
  input  wire [6:0]  fetched_values_step_number,
  input  wire        fetched_values_clears,
  input  wire [4:0]  fetched_values_trellis_turn,
  input  wire [50:0] fetched_values_data,
  // decided_*
  output reg         decided_valid,
  output reg         decided_last,
  output reg  [8:0]  decided_decision_row,
  output reg  [6:0]  decided_step_number,
  output reg  [4:0]  decided_trellis_turn,
  output reg  [1:0]  decided_data
);

  reg  [2:0]  turn_outputs;
  reg  [16:0] sum0_0;
  reg  [16:0] sum0_1;
  reg  [16:0] value1;
  reg         inverted1;
  reg  [17:0] sum1_0;
  reg  [17:0] sum1_3;
  reg  [16:0] value21;
  reg  [16:0] value22;
  reg         inverted21;
  reg         inverted22;
  reg  [18:0] sum2_0;
  reg  [18:0] sum2_7;
  reg  [18:0] cost0;
  reg  [18:0] cost7;
  reg  [19:0] gain0;
  reg  [19:0] gain7;
  reg         costed1_valid;
  reg         costed1_last;
  reg  [8:0]  costed1_decision_row;
  reg  [6:0]  costed1_step_number;
  reg         costed1_clears;
  reg  [4:0]  costed1_trellis_turn;
  reg         costed2_valid;
  reg         costed2_last;
  reg  [8:0]  costed2_decision_row;
  reg  [6:0]  costed2_step_number;
  reg         costed2_clears;
  reg  [4:0]  costed2_trellis_turn;
  reg         costed3_valid;
  reg         costed3_last;
  reg  [8:0]  costed3_decision_row;
  reg  [6:0]  costed3_step_number;
  reg         costed3_clears;
  reg  [4:0]  costed3_trellis_turn;
  reg         costed4_valid;
  reg         costed4_last;
  reg  [8:0]  costed4_decision_row;
  reg  [6:0]  costed4_step_number;
  reg         costed4_clears;
  reg  [4:0]  costed4_trellis_turn;
  wire [20:0] old0;
  wire [20:0] old1;
  wire [20:0] via_even0;
  wire [20:0] via_odd0;
  wire        odd_wins0;
  reg  [20:0] metric0;
  wire [20:0] via_even1;
  wire [20:0] via_odd1;
  wire        odd_wins1;
  reg  [20:0] metric1;
  reg  [20:0] upper16_after1;
  reg  [20:0] upper16_after2;
  reg  [20:0] upper16_after3;
  reg  [20:0] upper16_after4;
  reg  [20:0] upper16_after5;
  reg  [20:0] upper16_after6;
  reg  [20:0] upper16_after7;
  reg  [20:0] upper16_after8;
  reg  [20:0] upper16_after9;
  reg  [20:0] upper16_after10;
  reg  [20:0] upper16_after11;
  reg  [20:0] upper16_after12;
  reg  [20:0] upper16_after13;
  reg  [20:0] upper16_after14;
  reg  [20:0] upper16_after15;
  reg  [20:0] upper16_after16;
  reg  [20:0] lower16_after1;
  reg  [20:0] lower16_after2;
  reg  [20:0] lower16_after3;
  reg  [20:0] lower16_after4;
  reg  [20:0] lower16_after5;
  reg  [20:0] lower16_after6;
  reg  [20:0] lower16_after7;
  reg  [20:0] lower16_after8;
  reg  [20:0] lower16_after9;
  reg  [20:0] lower16_after10;
  reg  [20:0] lower16_after11;
  reg  [20:0] lower16_after12;
  reg  [20:0] lower16_after13;
  reg  [20:0] lower16_after14;
  reg  [20:0] lower16_after15;
  reg  [20:0] lower16_after16;
  wire [20:0] exchanged16;
  reg  [20:0] upper8_after1;
  reg  [20:0] upper8_after2;
  reg  [20:0] upper8_after3;
  reg  [20:0] upper8_after4;
  reg  [20:0] upper8_after5;
  reg  [20:0] upper8_after6;
  reg  [20:0] upper8_after7;
  reg  [20:0] upper8_after8;
  reg  [20:0] lower8_after1;
  reg  [20:0] lower8_after2;
  reg  [20:0] lower8_after3;
  reg  [20:0] lower8_after4;
  reg  [20:0] lower8_after5;
  reg  [20:0] lower8_after6;
  reg  [20:0] lower8_after7;
  reg  [20:0] lower8_after8;
  wire [20:0] exchanged8;
  reg  [20:0] upper4_after1;
  reg  [20:0] upper4_after2;
  reg  [20:0] upper4_after3;
  reg  [20:0] upper4_after4;
  reg  [20:0] lower4_after1;
  reg  [20:0] lower4_after2;
  reg  [20:0] lower4_after3;
  reg  [20:0] lower4_after4;
  wire [20:0] exchanged4;
  reg  [20:0] upper2_after1;
  reg  [20:0] upper2_after2;
  reg  [20:0] lower2_after1;
  reg  [20:0] lower2_after2;
  wire [20:0] exchanged2;
  reg  [20:0] upper1_after1;
  reg  [20:0] lower1_after1;
  wire [20:0] exchanged1;
  wire [20:0] odd_wins0_sum;
  wire [20:0] odd_wins1_sum;

  always @(*) begin
    case (fetched_values_trellis_turn)
      5'd0: turn_outputs = 3'd0;
      5'd1: turn_outputs = 3'd1;
      5'd2: turn_outputs = 3'd4;
      5'd3: turn_outputs = 3'd5;
      5'd4: turn_outputs = 3'd3;
      5'd5: turn_outputs = 3'd2;
      5'd7: turn_outputs = 3'd6;
      5'd9: turn_outputs = 3'd6;
      5'd10: turn_outputs = 3'd3;
      5'd11: turn_outputs = 3'd2;
      5'd12: turn_outputs = 3'd4;
      5'd13: turn_outputs = 3'd5;
      5'd14: turn_outputs = 3'd0;
      5'd15: turn_outputs = 3'd1;
      5'd16: turn_outputs = 3'd6;
      5'd18: turn_outputs = 3'd2;
      5'd19: turn_outputs = 3'd3;
      5'd20: turn_outputs = 3'd5;
      5'd21: turn_outputs = 3'd4;
      5'd22: turn_outputs = 3'd1;
      5'd23: turn_outputs = 3'd0;
      5'd24: turn_outputs = 3'd1;
      5'd25: turn_outputs = 3'd0;
      5'd26: turn_outputs = 3'd5;
      5'd27: turn_outputs = 3'd4;
      5'd28: turn_outputs = 3'd2;
      5'd29: turn_outputs = 3'd3;
      5'd30: turn_outputs = 3'd6;
      default: turn_outputs = 3'd7;
    endcase
  end

  assign via_even0 = old0 + {{2{cost0[18]}}, cost0};
  assign via_odd0 = old1 + {gain7[19], gain7};
  assign odd_wins0_sum = via_even0 + via_odd0;
  assign odd_wins0 = !odd_wins0_sum[20];
  assign via_even1 = old0 + {{2{cost7[18]}}, cost7};
  assign via_odd1 = old1 + {gain0[19], gain0};
  assign odd_wins1_sum = via_even1 + via_odd1;
  assign odd_wins1 = !odd_wins1_sum[20];
  assign exchanged16 = decided_trellis_turn[4] ? metric0 : upper16_after16;
  assign exchanged8 = decided_trellis_turn[3] ? lower16_after16 : upper8_after8;
  assign exchanged4 = decided_trellis_turn[2] ? lower8_after8 : upper4_after4;
  assign exchanged2 = decided_trellis_turn[1] ? lower4_after4 : upper2_after2;
  assign exchanged1 = decided_trellis_turn[0] ? lower2_after2 : upper1_after1;
  assign old0 = lower1_after1;
  assign old1 = ~exchanged1;

  always @(posedge clk) begin
    if (rst) begin
      costed1_valid <= 1'b0;
      costed2_valid <= 1'b0;
      costed3_valid <= 1'b0;
      costed4_valid <= 1'b0;
      decided_valid <= 1'b0;
    end else begin
      costed1_valid <= fetched_values_valid;
      costed2_valid <= costed1_valid;
      costed3_valid <= costed2_valid;
      costed4_valid <= costed3_valid;
      decided_valid <= costed4_valid;
    end
  end

  always @(posedge clk) begin
    sum0_0 <= turn_outputs[0] ? fetched_values_data[16:0] : 17'd0;
    sum0_1 <= !turn_outputs[0] ? fetched_values_data[16:0] : 17'd0;
    value1 <= fetched_values_data[33:17];
    inverted1 <= turn_outputs[1];
    sum1_0 <= {sum0_0[16], sum0_0} + {(inverted1 && value1[16]), (inverted1 ? value1 : 17'd0)};
    sum1_3 <= {sum0_1[16], sum0_1} + {(!inverted1 && value1[16]), (!inverted1 ? value1 : 17'd0)};
    value21 <= fetched_values_data[50:34];
    value22 <= value21;
    inverted21 <= turn_outputs[2];
    inverted22 <= inverted21;
    sum2_0 <= {sum1_0[17], sum1_0} + {{2{inverted22 && value22[16]}}, (inverted22 ? value22 : 17'd0)};
    sum2_7 <= {sum1_3[17], sum1_3} + {{2{!inverted22 && value22[16]}}, (!inverted22 ? value22 : 17'd0)};
    cost0 <= sum2_0;
    cost7 <= sum2_7;
    gain0 <= 20'd0 - {sum2_0[18], sum2_0};
    gain7 <= 20'd0 - {sum2_7[18], sum2_7};
    costed1_last <= fetched_values_last;
    costed1_decision_row <= fetched_values_decision_row;
    costed1_step_number <= fetched_values_step_number;
    costed1_clears <= fetched_values_clears;
    costed1_trellis_turn <= fetched_values_trellis_turn;
    costed2_last <= costed1_last;
    costed2_decision_row <= costed1_decision_row;
    costed2_step_number <= costed1_step_number;
    costed2_clears <= costed1_clears;
    costed2_trellis_turn <= costed1_trellis_turn;
    costed3_last <= costed2_last;
    costed3_decision_row <= costed2_decision_row;
    costed3_step_number <= costed2_step_number;
    costed3_clears <= costed2_clears;
    costed3_trellis_turn <= costed2_trellis_turn;
    costed4_last <= costed3_last;
    costed4_decision_row <= costed3_decision_row;
    costed4_step_number <= costed3_step_number;
    costed4_clears <= costed3_clears;
    costed4_trellis_turn <= costed3_trellis_turn;
    metric0 <= !costed4_clears ? (odd_wins0 ? ~via_odd0 : via_even0) : 21'h0;
    metric1 <= !costed4_clears ? (odd_wins1 ? ~via_odd1 : via_even1) : 21'h0;
    decided_last <= costed4_last;
    decided_decision_row <= costed4_decision_row;
    decided_step_number <= costed4_step_number;
    decided_trellis_turn <= costed4_trellis_turn;
    decided_data <= {odd_wins1, odd_wins0};
    upper16_after1 <= metric1;
    upper16_after2 <= upper16_after1;
    upper16_after3 <= upper16_after2;
    upper16_after4 <= upper16_after3;
    upper16_after5 <= upper16_after4;
    upper16_after6 <= upper16_after5;
    upper16_after7 <= upper16_after6;
    upper16_after8 <= upper16_after7;
    upper16_after9 <= upper16_after8;
    upper16_after10 <= upper16_after9;
    upper16_after11 <= upper16_after10;
    upper16_after12 <= upper16_after11;
    upper16_after13 <= upper16_after12;
    upper16_after14 <= upper16_after13;
    upper16_after15 <= upper16_after14;
    upper16_after16 <= upper16_after15;
    lower16_after1 <= decided_trellis_turn[4] ? upper16_after16 : metric0;
    lower16_after2 <= lower16_after1;
    lower16_after3 <= lower16_after2;
    lower16_after4 <= lower16_after3;
    lower16_after5 <= lower16_after4;
    lower16_after6 <= lower16_after5;
    lower16_after7 <= lower16_after6;
    lower16_after8 <= lower16_after7;
    lower16_after9 <= lower16_after8;
    lower16_after10 <= lower16_after9;
    lower16_after11 <= lower16_after10;
    lower16_after12 <= lower16_after11;
    lower16_after13 <= lower16_after12;
    lower16_after14 <= lower16_after13;
    lower16_after15 <= lower16_after14;
    lower16_after16 <= lower16_after15;
    upper8_after1 <= exchanged16;
    upper8_after2 <= upper8_after1;
    upper8_after3 <= upper8_after2;
    upper8_after4 <= upper8_after3;
    upper8_after5 <= upper8_after4;
    upper8_after6 <= upper8_after5;
    upper8_after7 <= upper8_after6;
    upper8_after8 <= upper8_after7;
    lower8_after1 <= decided_trellis_turn[3] ? upper8_after8 : lower16_after16;
    lower8_after2 <= lower8_after1;
    lower8_after3 <= lower8_after2;
    lower8_after4 <= lower8_after3;
    lower8_after5 <= lower8_after4;
    lower8_after6 <= lower8_after5;
    lower8_after7 <= lower8_after6;
    lower8_after8 <= lower8_after7;
    upper4_after1 <= exchanged8;
    upper4_after2 <= upper4_after1;
    upper4_after3 <= upper4_after2;
    upper4_after4 <= upper4_after3;
    lower4_after1 <= decided_trellis_turn[2] ? upper4_after4 : lower8_after8;
    lower4_after2 <= lower4_after1;
    lower4_after3 <= lower4_after2;
    lower4_after4 <= lower4_after3;
    upper2_after1 <= exchanged4;
    upper2_after2 <= upper2_after1;
    lower2_after1 <= decided_trellis_turn[1] ? upper2_after2 : lower4_after4;
    lower2_after2 <= lower2_after1;
    upper1_after1 <= exchanged2;
    lower1_after1 <= decided_trellis_turn[0] ? upper1_after1 : lower2_after2;
  end

  wire [39:0] unused_bits = {odd_wins1_sum[19:0], odd_wins0_sum[19:0]};
endmodule

// Finds the mask on the CRC.
// Described in LteBlockDecoder.java, CrcRegister.java.
module harqgen_lte_ulsch_demux_fields_decoder_crc (
  input  wire       clk,
  input  wire       rst,
  // viterbi_bit_*
  input  wire       viterbi_bit_valid,
  output wire       viterbi_bit_ready,
  input  wire [6:0] viterbi_bit_message_top,
  input  wire       viterbi_bit_last,
  input  wire       viterbi_bit_heard,
  input  wire       viterbi_bit_data,
  // message_*
  output reg        message_valid,
  input  wire       message_ready,
  output reg        message_last,
  output reg        message_heard,
  output reg        message_data,
  output reg  [7:0] message_found_mask
);

  reg  [6:0] slot;
  reg        past_message;
  reg        slot_held_valid;
  wire       slot_held_ready;
  reg        slot_held_last;
  reg        slot_held_heard;
  reg        slot_held_data;
  reg        slot_held_ends_message;
  reg        slot_held_in_crc;
  reg  [7:0] remainder;
  reg  [7:0] mask;
  reg        final_bit;
  reg        message_skid_empty;
  wire       message_skid_valid;
  wire       message_skid_ready;
  reg        message_skid_held_last;
  reg        message_skid_held_heard;
  reg        message_skid_held_data;
  reg  [7:0] message_skid_held_found_mask;
  wire       message_skid_last;
  wire       message_skid_heard;
  wire       message_skid_data;
  wire [7:0] message_skid_found_mask;

  assign viterbi_bit_ready = slot_held_ready || !slot_held_valid;
  assign slot_held_ready = message_skid_empty;
  assign message_skid_valid = (slot_held_valid && (slot_held_last || !(slot_held_in_crc || slot_held_ends_message))) ||
      !message_skid_empty;
  assign message_skid_last = message_skid_empty ? slot_held_last : message_skid_held_last;
  assign message_skid_heard = message_skid_empty ? slot_held_heard : message_skid_held_heard;
  assign message_skid_data = message_skid_empty ? (slot_held_last ? final_bit : slot_held_data) :
      message_skid_held_data;
  assign message_skid_found_mask = message_skid_empty ? {mask[6:0], (remainder[7] ^ slot_held_data)} :
      message_skid_held_found_mask;
  assign message_skid_ready = message_ready || !message_valid;

  always @(posedge clk) begin
    if (rst) begin
      slot <= 7'd0;
      past_message <= 1'b0;
      slot_held_valid <= 1'b0;
      remainder <= 8'd0;
      message_skid_empty <= 1'b1;
      message_valid <= 1'b0;
    end else begin
      if (viterbi_bit_valid && viterbi_bit_ready) slot <= !viterbi_bit_last ? (slot + 7'd1) : 7'd0;
      if (viterbi_bit_valid && viterbi_bit_ready) begin
        past_message <= !viterbi_bit_last && (past_message || (slot == viterbi_bit_message_top));
      end
      if (viterbi_bit_ready) slot_held_valid <= viterbi_bit_valid;
      if (slot_held_valid && slot_held_ready) begin
        remainder <= slot_held_last ? 8'd0 : ({remainder[6:0], 1'b0} ^
            ((remainder[7] ^ (slot_held_in_crc ? remainder[7] : slot_held_data)) ? 8'd155 : 8'd0));
      end
      message_skid_empty <= message_skid_ready || !message_skid_valid;
      if (message_skid_ready) message_valid <= message_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (viterbi_bit_ready) begin
      slot_held_last <= viterbi_bit_last;
      slot_held_heard <= viterbi_bit_heard;
      slot_held_data <= viterbi_bit_data;
      slot_held_ends_message <= slot == viterbi_bit_message_top;
      slot_held_in_crc <= past_message;
    end
    if (slot_held_valid && slot_held_ready) mask <= {mask[6:0], (remainder[7] ^ slot_held_data)};
    if (slot_held_valid && slot_held_ready && slot_held_ends_message) final_bit <= slot_held_data;
    if (message_skid_empty) begin
      message_skid_held_last <= slot_held_last;
      message_skid_held_heard <= slot_held_heard;
      message_skid_held_data <= slot_held_last ? final_bit : slot_held_data;
      message_skid_held_found_mask <= {mask[6:0], (remainder[7] ^ slot_held_data)};
    end
    if (message_skid_ready) begin
      message_last <= message_skid_last;
      message_heard <= message_skid_heard;
      message_data <= message_skid_data;
      message_found_mask <= message_skid_found_mask;
    end
  end

  wire unused_bits = mask[7];
endmodule

// verilator lint_restore
