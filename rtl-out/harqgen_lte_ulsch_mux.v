// Module harqgen_lte_ulsch_mux: LTE uplink channel interleaver, with CQI, RI and ACK
//
// Generated; do not edit. To make it again:
//   harqgen generate lte-ulsch-mux -o .
//
// The channel interleaver of LTE's uplink (TS 36.212 5.2.2.6 to 5.2.2.8). It codes up to three control fields,
// puts them among the data, and scrambles the whole. The fields come a bit a beat, and the data and the result a
// modulation symbol a beat.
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
//   cqi-bits     from the data  The bits of cqi: 0 to 64.
//   ri-bits      from the data  The bits of ri: 0 to 11.
//   ack-bits     from the data  The bits of ack: 0 to 11.
//   length       from the data  G, the bits of in: 1 to 95040.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         112   see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         8     see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   s_axis_cqi_tvalid  in         1     a beat is offered
//   s_axis_cqi_tready  out        1     the core takes the beat
//   s_axis_cqi_tdata   in         8     see the bit layout; other bits are ignored
//   s_axis_cqi_tlast   in         1     the frame's last beat
//   s_axis_ri_tvalid   in         1     a beat is offered
//   s_axis_ri_tready   out        1     the core takes the beat
//   s_axis_ri_tdata    in         8     see the bit layout; other bits are ignored
//   s_axis_ri_tlast    in         1     the frame's last beat
//   s_axis_ack_tvalid  in         1     a beat is offered
//   s_axis_ack_tready  out        1     the core takes the beat
//   s_axis_ack_tdata   in         8     see the bit layout; other bits are ignored
//   s_axis_ack_tlast   in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        8     see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        4     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits      holds
//   s_axis_cfg_tdata  [1:0]     mod: 0=qpsk, 1=16qam, 2=64qam
//   s_axis_cfg_tdata  [5:2]     symbols: 9 to 12
//   s_axis_cfg_tdata  [19:6]    cqi-symbols: 0 to 15839
//   s_axis_cfg_tdata  [32:20]   ri-symbols: 0 to 5280
//   s_axis_cfg_tdata  [45:33]   ack-symbols: 0 to 5280
//   s_axis_cfg_tdata  [46]      scramble: 0, 1
//   s_axis_cfg_tdata  [77:47]   c-init: 0 to 2147483647
//   s_axis_cfg_tdata  [84:78]   cqi-bits: 0 to 64
//   s_axis_cfg_tdata  [88:85]   ri-bits: 0 to 11
//   s_axis_cfg_tdata  [92:89]   ack-bits: 0 to 11
//   s_axis_cfg_tdata  [109:93]  length: 1 to 95040
//   s_axis_tdata      [5:0]     in: one symbol, the earliest lowest
//   s_axis_cqi_tdata  [0]       cqi: one bit; only for cqi-bits above 0
//   s_axis_ri_tdata   [0]       ri: one bit; only for ri-bits above 0
//   s_axis_ack_tdata  [0]       ack: one bit; only for ack-bits above 0
//   m_axis_tdata      [5:0]     out: one symbol, the earliest lowest
//   m_axis_tuser      [0]       1 on the last beat of a refused frame
//   m_axis_tuser      [3:1]     the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each cell and for each coded control bit, and about 130; a long CQI adds 5 clocks for
//            each of its bits, and 150. This is for equal frames back to back, with no gaps or stalls.
//   latency  that, and 76. This is from the first input beat to the first output beat, in an idle core that is
//            offered settings and data together, with no gaps. Back to back, a frame also waits for those before
//            it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in LteUlschMuxCore.java, Variant.java, Placeholders.java.
module harqgen_lte_ulsch_mux (
  input  wire         clk,
  input  wire         rst,
  input  wire         s_axis_cfg_tvalid,
  output wire         s_axis_cfg_tready,
  input  wire [111:0] s_axis_cfg_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire [7:0]   s_axis_tdata,
  input  wire         s_axis_tlast,
  input  wire         s_axis_cqi_tvalid,
  output wire         s_axis_cqi_tready,
  input  wire [7:0]   s_axis_cqi_tdata,
  input  wire         s_axis_cqi_tlast,
  input  wire         s_axis_ri_tvalid,
  output wire         s_axis_ri_tready,
  input  wire [7:0]   s_axis_ri_tdata,
  input  wire         s_axis_ri_tlast,
  input  wire         s_axis_ack_tvalid,
  output wire         s_axis_ack_tready,
  input  wire [7:0]   s_axis_ack_tdata,
  input  wire         s_axis_ack_tlast,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire [7:0]   m_axis_tdata,
  output wire         m_axis_tlast,
  output wire [3:0]   m_axis_tuser,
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
  reg         field_job_taken;
  wire        field_job_ready;
  reg         in_ri_empty;
  wire        in_ri_valid;
  wire        in_ri_ready;
  reg         in_ri_held_data;
  reg         in_ri_held_last;
  wire        in_ri_data;
  wire        in_ri_last;
  reg         in_ack_empty;
  wire        in_ack_valid;
  wire        in_ack_ready;
  reg         in_ack_held_data;
  reg         in_ack_held_last;
  wire        in_ack_data;
  wire        in_ack_last;
  reg         in_cqi_empty;
  wire        in_cqi_valid;
  wire        in_cqi_ready;
  reg         in_cqi_held_data;
  reg         in_cqi_held_last;
  wire        in_cqi_data;
  wire        in_cqi_last;
  wire        fields_symbol_valid;
  wire        fields_symbol_ready;
  wire        fields_symbol_bad;
  wire [5:0]  fields_symbol_data;
  reg         fill_job_taken;
  wire        fill_job_ready;
  wire        rows_filled_valid;
  wire        rows_filled_ready;
  wire        rows_filled_last;
  wire [13:0] rows_filled_address;
  wire        rows_filled_is_control;
  wire        rows_filled_ends_field;
  wire        rows_filled_overwritten;
  wire        control_ready;
  reg         with_control_valid;
  wire        with_control_ready;
  reg         with_control_last;
  reg  [13:0] with_control_address;
  reg         with_control_is_control;
  reg         with_control_overwritten;
  reg  [5:0]  with_control_data;
  reg         with_control_bad;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [5:0]  in_held_data;
  reg         in_held_last;
  wire [5:0]  in_data;
  wire        in_last;
  reg         filled_ended;
  reg         filled_misfit;
  wire        filled_listens;
  wire        filled_ready;
  wire        filled_fault;
  reg         field_refused;
  reg         write_skid_empty;
  wire        write_skid_valid;
  wire        write_skid_ready;
  reg         write_skid_held_last;
  reg  [13:0] write_skid_held_address;
  reg         write_skid_held_overwritten;
  reg  [5:0]  write_skid_held_data;
  reg         write_skid_held_bad;
  wire        write_skid_last;
  wire [13:0] write_skid_address;
  wire        write_skid_overwritten;
  wire [5:0]  write_skid_data;
  wire        write_skid_bad;
  reg         write_valid;
  wire        write_ready;
  reg         write_last;
  reg  [13:0] write_address;
  reg         write_overwritten;
  reg  [5:0]  write_data;
  reg         write_bad;
  reg         send_job_taken;
  wire        send_job_ready;
  reg         send_waiting_valid;
  wire        send_waiting_ready;
  reg  [1:0]  send_waiting_mod;
  reg         send_waiting_scramble;
  reg  [30:0] send_waiting_c_init;
  reg  [3:0]  send_waiting_ri_bits;
  reg  [3:0]  send_waiting_ack_bits;
  reg         send_waiting_bad;
  reg  [13:0] send_waiting_top_cell;
  reg  [10:0] send_waiting_top_row;
  reg  [3:0]  send_waiting_columns;
  reg  [12:0] send_waiting_symbols_of_ri;
  reg  [12:0] send_waiting_symbols_of_ack;
  wire        columns_slot_valid;
  wire        columns_slot_ready;
  wire [1:0]  columns_slot_mod;
  wire        columns_slot_bad;
  wire        columns_slot_last;
  wire [13:0] columns_slot_address;
  wire        columns_slot_has_x;
  wire        columns_slot_has_y;
  wire [5:0]  columns_slot_sequence;
  reg  [1:0]  grid_filled;
  wire        grid_read_ready;
  wire        grid_stored;
  wire        grid_freed;
  reg         grid_write_bank;
  reg         grid_read_bank;
  reg  [5:0]  grid_ram_word;
  reg         grid_refused0;
  reg         grid_refused1;
  reg         grid_out_valid;
  reg  [1:0]  grid_out_mod;
  reg         grid_out_bad;
  reg         grid_out_last;
  reg         grid_out_has_x;
  reg         grid_out_has_y;
  reg  [5:0]  grid_out_sequence;
  reg         fetched_valid;
  reg  [1:0]  fetched_mod;
  reg         fetched_bad;
  reg         fetched_last;
  reg         fetched_has_x;
  reg         fetched_has_y;
  reg  [5:0]  fetched_sequence;
  reg  [5:0]  fetched_data;
  wire [5:0]  used_lanes;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [5:0]  out_skid_held_data;
  reg  [2:0]  out_skid_held_count;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [5:0]  out_skid_data;
  wire [2:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [5:0]  out_data;
  reg  [2:0]  out_count;
  reg         refused;
  wire        cfg_illegal_term;
  wire        with_control_ready_term;
  wire [5:0]  write_skid_held_data_term;
  wire        grid_ram_write_enable;
  wire [14:0] grid_ram_write_address;
  wire [14:0] grid_ram_word_address;
  reg  [2:0]  used_lanes_choice;
  reg  [1:0]  used_lanes_choice_2;
  reg         used_lanes_choice_3;
  reg  [1:0]  used_lanes_choice_4;
  reg  [1:0]  used_lanes_choice_5;
  reg         used_lanes_choice_6;
  wire [5:0]  out_skid_held_data_term;
  reg  [2:0]  out_skid_held_count_choice;

  harqgen_lte_ulsch_mux_planner planner (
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

  harqgen_lte_ulsch_mux_fields fields (
    .clk                            (clk),
    .rst                            (rst),
    .planner_planned_valid          (planner_planned_valid),
    .planner_planned_mod            (planner_planned_mod),
    .planner_planned_cqi_bits       (planner_planned_cqi_bits),
    .planner_planned_ri_bits        (planner_planned_ri_bits),
    .planner_planned_ack_bits       (planner_planned_ack_bits),
    .planner_planned_stand_in       (planner_planned_stand_in),
    .planner_planned_symbols_of_cqi (planner_planned_symbols_of_cqi),
    .planner_planned_symbols_of_ri  (planner_planned_symbols_of_ri),
    .planner_planned_symbols_of_ack (planner_planned_symbols_of_ack),
    .field_job_taken                (field_job_taken),
    .outer_field_job_ready          (field_job_ready),
    .in_ri_valid                    (in_ri_valid),
    .in_ri_ready                    (in_ri_ready),
    .in_ri_data                     (in_ri_data),
    .in_ri_last                     (in_ri_last),
    .in_ack_valid                   (in_ack_valid),
    .in_ack_ready                   (in_ack_ready),
    .in_ack_data                    (in_ack_data),
    .in_ack_last                    (in_ack_last),
    .in_cqi_valid                   (in_cqi_valid),
    .in_cqi_ready                   (in_cqi_ready),
    .in_cqi_data                    (in_cqi_data),
    .in_cqi_last                    (in_cqi_last),
    .symbol_valid                   (fields_symbol_valid),
    .symbol_ready                   (fields_symbol_ready),
    .symbol_bad                     (fields_symbol_bad),
    .symbol_data                    (fields_symbol_data)
  );

  harqgen_lte_ulsch_mux_rows rows (
    .clk                            (clk),
    .rst                            (rst),
    .planner_planned_valid          (planner_planned_valid),
    .planner_planned_cqi_bits       (planner_planned_cqi_bits),
    .planner_planned_ri_bits        (planner_planned_ri_bits),
    .planner_planned_ack_bits       (planner_planned_ack_bits),
    .planner_planned_top_cell       (planner_planned_top_cell),
    .planner_planned_top_row        (planner_planned_top_row),
    .planner_planned_columns        (planner_planned_columns),
    .planner_planned_symbols_of_cqi (planner_planned_symbols_of_cqi),
    .planner_planned_symbols_of_ri  (planner_planned_symbols_of_ri),
    .planner_planned_symbols_of_ack (planner_planned_symbols_of_ack),
    .fill_job_taken                 (fill_job_taken),
    .fill_job_ready                 (fill_job_ready),
    .filled_valid                   (rows_filled_valid),
    .filled_ready                   (rows_filled_ready),
    .filled_last                    (rows_filled_last),
    .filled_address                 (rows_filled_address),
    .filled_is_control              (rows_filled_is_control),
    .filled_ends_field              (rows_filled_ends_field),
    .filled_overwritten             (rows_filled_overwritten)
  );

  harqgen_lte_ulsch_mux_columns columns (
    .clk                         (clk),
    .rst                         (rst),
    .send_waiting_valid          (send_waiting_valid),
    .send_waiting_ready          (send_waiting_ready),
    .send_waiting_mod            (send_waiting_mod),
    .send_waiting_scramble       (send_waiting_scramble),
    .send_waiting_c_init         (send_waiting_c_init),
    .send_waiting_ri_bits        (send_waiting_ri_bits),
    .send_waiting_ack_bits       (send_waiting_ack_bits),
    .send_waiting_bad            (send_waiting_bad),
    .send_waiting_top_cell       (send_waiting_top_cell),
    .send_waiting_top_row        (send_waiting_top_row),
    .send_waiting_columns        (send_waiting_columns),
    .send_waiting_symbols_of_ri  (send_waiting_symbols_of_ri),
    .send_waiting_symbols_of_ack (send_waiting_symbols_of_ack),
    .slot_valid                  (columns_slot_valid),
    .slot_ready                  (columns_slot_ready),
    .slot_mod                    (columns_slot_mod),
    .slot_bad                    (columns_slot_bad),
    .slot_last                   (columns_slot_last),
    .slot_address                (columns_slot_address),
    .slot_has_x                  (columns_slot_has_x),
    .slot_has_y                  (columns_slot_has_y),
    .slot_sequence               (columns_slot_sequence)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal_term = (cfg_mod < 2'd3) && (cfg_symbols >= 4'd9) && (cfg_symbols < 4'd13) &&
      (cfg_cqi_symbols[13:5] < 9'd495) && ((cfg_ri_symbols[12:5] < 8'd165) || (cfg_ri_symbols == 13'd5280)) &&
      ((cfg_ack_symbols[12:5] < 8'd165) || (cfg_ack_symbols == 13'd5280)) && (cfg_cqi_bits < 7'd65) &&
      (cfg_ri_bits[3:2] < 2'd3) && (cfg_ack_bits[3:2] < 2'd3) && (cfg_length != 17'd0) &&
      ((cfg_length[16:6] < 11'd1485) || (cfg_length == 17'd95040));
  assign cfg_illegal = !cfg_illegal_term;
  assign s_axis_ri_tready = in_ri_empty;
  assign in_ri_valid = s_axis_ri_tvalid || !in_ri_empty;
  assign in_ri_data = in_ri_empty ? s_axis_ri_tdata[0] : in_ri_held_data;
  assign in_ri_last = in_ri_empty ? s_axis_ri_tlast : in_ri_held_last;
  assign s_axis_ack_tready = in_ack_empty;
  assign in_ack_valid = s_axis_ack_tvalid || !in_ack_empty;
  assign in_ack_data = in_ack_empty ? s_axis_ack_tdata[0] : in_ack_held_data;
  assign in_ack_last = in_ack_empty ? s_axis_ack_tlast : in_ack_held_last;
  assign s_axis_cqi_tready = in_cqi_empty;
  assign in_cqi_valid = s_axis_cqi_tvalid || !in_cqi_empty;
  assign in_cqi_data = in_cqi_empty ? s_axis_cqi_tdata[0] : in_cqi_held_data;
  assign in_cqi_last = in_cqi_empty ? s_axis_cqi_tlast : in_cqi_held_last;
  assign rows_filled_ready = control_ready && (!rows_filled_is_control || fields_symbol_valid);
  assign fields_symbol_ready = control_ready && rows_filled_valid && rows_filled_is_control;
  assign control_ready = with_control_ready || !with_control_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[5:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign filled_listens = !filled_ended && (!with_control_is_control || with_control_last);
  assign with_control_ready_term = !filled_listens || (in_valid && !(with_control_last && !in_last));
  assign with_control_ready = filled_ready && with_control_ready_term;
  assign in_ready = filled_ready && with_control_valid && filled_listens;
  assign filled_fault = filled_misfit || (filled_listens ?
      (in_valid && (with_control_is_control || (with_control_last && !in_last))) : !with_control_is_control);
  assign filled_ready = write_skid_empty;
  assign write_skid_valid = (with_control_valid && with_control_ready_term) || !write_skid_empty;
  assign write_skid_held_data_term = with_control_is_control ? with_control_data :
      (!with_control_is_control && !filled_ended) ? in_data : 6'd0;
  assign write_skid_last = write_skid_empty ? with_control_last : write_skid_held_last;
  assign write_skid_address = write_skid_empty ? with_control_address : write_skid_held_address;
  assign write_skid_overwritten = write_skid_empty ? with_control_overwritten : write_skid_held_overwritten;
  assign write_skid_data = write_skid_empty ? write_skid_held_data_term : write_skid_held_data;
  assign write_skid_bad = write_skid_empty ? (filled_fault || field_refused) : write_skid_held_bad;
  assign write_skid_ready = write_ready || !write_valid;
  assign planner_planned_ready = (field_job_taken || field_job_ready) && (fill_job_taken || fill_job_ready) &&
      (send_job_taken || send_job_ready);
  assign send_job_ready = !send_waiting_valid;
  assign write_ready = !grid_filled[1];
  assign columns_slot_ready = grid_read_ready && grid_filled[0];
  assign grid_stored = write_valid && write_ready && write_last;
  assign grid_freed = columns_slot_valid && grid_filled[0] && grid_read_ready && columns_slot_last;
  assign grid_ram_write_enable = write_valid && write_ready && !write_overwritten;
  assign grid_ram_write_address = {write_address, grid_write_bank};
  assign grid_ram_word_address = {columns_slot_address, grid_read_bank};

  always @(*) begin
    case (fetched_mod)
      2'd1: used_lanes_choice = 3'd4;
      2'd2: used_lanes_choice = 3'd6;
      default: used_lanes_choice = 3'd2;
    endcase
  end

  always @(*) begin
    case (fetched_mod)
      2'd1: used_lanes_choice_2 = 2'd2;
      2'd2: used_lanes_choice_2 = 2'd3;
      default: used_lanes_choice_2 = 2'd1;
    endcase
  end

  always @(*) begin
    case (fetched_mod)
      2'd1: used_lanes_choice_3 = 1'b1;
      2'd2: used_lanes_choice_3 = 1'b1;
      default: used_lanes_choice_3 = 1'b0;
    endcase
  end

  always @(*) begin
    case (fetched_mod)
      2'd1: used_lanes_choice_4 = 2'd0;
      default: used_lanes_choice_4 = 2'd2;
    endcase
  end

  always @(*) begin
    case (fetched_mod)
      2'd1: used_lanes_choice_5 = 2'd2;
      2'd2: used_lanes_choice_5 = 2'd3;
      default: used_lanes_choice_5 = 2'd1;
    endcase
  end

  always @(*) begin
    case (fetched_mod)
      2'd1: used_lanes_choice_6 = 1'b1;
      2'd2: used_lanes_choice_6 = 1'b1;
      default: used_lanes_choice_6 = 1'b0;
    endcase
  end

  assign used_lanes = {(used_lanes_choice_5 >= 2'd3), (used_lanes_choice >= 3'd5), used_lanes_choice_6,
      !(!used_lanes_choice_3 && (used_lanes_choice_4 < 2'd3)), (used_lanes_choice_2 != 2'd0),
      (used_lanes_choice != 3'd0)};
  assign grid_read_ready = out_skid_empty;
  assign out_skid_valid = fetched_valid || !out_skid_empty;
  assign out_skid_held_data_term = {(fetched_has_x || (fetched_data[5] ^ fetched_sequence[5])),
      (fetched_has_x || (fetched_data[4] ^ fetched_sequence[4])),
      (fetched_has_x || (fetched_data[3] ^ fetched_sequence[3])),
      (fetched_has_x || (fetched_data[2] ^ fetched_sequence[2])),
      (fetched_has_y ? (fetched_data[0] ^ fetched_sequence[0]) : (fetched_data[1] ^ fetched_sequence[1])),
      (fetched_has_y ? (fetched_data[0] ^ fetched_sequence[0]) : (fetched_data[0] ^ fetched_sequence[0]))} & used_lanes;

  always @(*) begin
    case (fetched_mod)
      2'd1: out_skid_held_count_choice = 3'd4;
      2'd2: out_skid_held_count_choice = 3'd6;
      default: out_skid_held_count_choice = 3'd2;
    endcase
  end

  assign out_skid_bad = out_skid_empty ? (fetched_bad && fetched_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? fetched_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? out_skid_held_count_choice : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {2'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      field_job_taken <= 1'b0;
      in_ri_empty <= 1'b1;
      in_ack_empty <= 1'b1;
      in_cqi_empty <= 1'b1;
      fill_job_taken <= 1'b0;
      with_control_valid <= 1'b0;
      in_empty <= 1'b1;
      filled_misfit <= 1'b0;
      filled_ended <= 1'b0;
      field_refused <= 1'b0;
      write_skid_empty <= 1'b1;
      write_valid <= 1'b0;
      send_job_taken <= 1'b0;
      send_waiting_valid <= 1'b0;
      grid_filled <= 2'd0;
      grid_write_bank <= 1'b0;
      grid_read_bank <= 1'b0;
      grid_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      field_job_taken <= planner_planned_valid && (field_job_taken || field_job_ready) && !planner_planned_ready;
      in_ri_empty <= in_ri_ready || !in_ri_valid;
      in_ack_empty <= in_ack_ready || !in_ack_valid;
      in_cqi_empty <= in_cqi_ready || !in_cqi_valid;
      fill_job_taken <= planner_planned_valid && (fill_job_taken || fill_job_ready) && !planner_planned_ready;
      if (control_ready) with_control_valid <= rows_filled_valid && (!rows_filled_is_control || fields_symbol_valid);
      in_empty <= in_ready || !in_valid;
      if (with_control_valid) filled_misfit <= filled_fault;
      if (in_valid && in_ready) filled_ended <= in_last;
      if (with_control_valid && with_control_ready_term && filled_ready && with_control_last) begin
        filled_ended <= 1'b0;
        filled_misfit <= 1'b0;
      end
      if (with_control_valid && with_control_ready_term && filled_ready) begin
        field_refused <= !with_control_last && (field_refused || with_control_bad);
      end
      write_skid_empty <= write_skid_ready || !write_skid_valid;
      if (write_skid_ready) write_valid <= write_skid_valid;
      send_job_taken <= planner_planned_valid && (send_job_taken || send_job_ready) && !planner_planned_ready;
      send_waiting_valid <= send_waiting_valid ? !send_waiting_ready : (planner_planned_valid && !send_job_taken);
      if (grid_stored && !grid_freed) begin
        grid_filled <= {grid_filled[0], 1'b1};
      end else if (grid_freed && !grid_stored) begin
        grid_filled <= {1'b0, grid_filled[1]};
      end
      if (grid_stored) grid_write_bank <= !grid_write_bank;
      if (grid_freed) grid_read_bank <= !grid_read_bank;
      if (grid_read_ready) grid_out_valid <= columns_slot_valid && grid_filled[0];
      if (grid_read_ready) fetched_valid <= grid_out_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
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
    if (in_ri_empty) begin
      in_ri_held_data <= s_axis_ri_tdata[0];
      in_ri_held_last <= s_axis_ri_tlast;
    end
    if (in_ack_empty) begin
      in_ack_held_data <= s_axis_ack_tdata[0];
      in_ack_held_last <= s_axis_ack_tlast;
    end
    if (in_cqi_empty) begin
      in_cqi_held_data <= s_axis_cqi_tdata[0];
      in_cqi_held_last <= s_axis_cqi_tlast;
    end
    if (control_ready) begin
      with_control_last <= rows_filled_last;
      with_control_address <= rows_filled_address;
      with_control_is_control <= rows_filled_is_control;
      with_control_overwritten <= rows_filled_overwritten;
      with_control_data <= fields_symbol_data;
      with_control_bad <= rows_filled_is_control && rows_filled_ends_field && fields_symbol_bad;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[5:0];
      in_held_last <= s_axis_tlast;
    end
    if (write_skid_empty) begin
      write_skid_held_last <= with_control_last;
      write_skid_held_address <= with_control_address;
      write_skid_held_overwritten <= with_control_overwritten;
      write_skid_held_data <= write_skid_held_data_term;
      write_skid_held_bad <= filled_fault || field_refused;
    end
    if (write_skid_ready) begin
      write_last <= write_skid_last;
      write_address <= write_skid_address;
      write_overwritten <= write_skid_overwritten;
      write_data <= write_skid_data;
      write_bad <= write_skid_bad;
    end
    if (!send_waiting_valid) begin
      send_waiting_mod <= planner_planned_mod;
      send_waiting_scramble <= planner_planned_scramble;
      send_waiting_c_init <= planner_planned_c_init;
      send_waiting_ri_bits <= planner_planned_ri_bits;
      send_waiting_ack_bits <= planner_planned_ack_bits;
      send_waiting_bad <= planner_planned_bad;
      send_waiting_top_cell <= planner_planned_top_cell;
      send_waiting_top_row <= planner_planned_top_row;
      send_waiting_columns <= planner_planned_columns;
      send_waiting_symbols_of_ri <= planner_planned_symbols_of_ri;
      send_waiting_symbols_of_ack <= planner_planned_symbols_of_ack;
    end
    if (write_ready && !grid_write_bank) grid_refused0 <= write_bad;
    if (write_ready && grid_write_bank) grid_refused1 <= write_bad;
    if (grid_read_ready) begin
      grid_out_mod <= columns_slot_mod;
      grid_out_bad <= columns_slot_bad || (grid_read_bank ? grid_refused1 : grid_refused0);
      grid_out_last <= columns_slot_last;
      grid_out_has_x <= columns_slot_has_x;
      grid_out_has_y <= columns_slot_has_y;
      grid_out_sequence <= columns_slot_sequence;
    end
    if (grid_read_ready) begin
      fetched_mod <= grid_out_mod;
      fetched_bad <= grid_out_bad;
      fetched_last <= grid_out_last;
      fetched_has_x <= grid_out_has_x;
      fetched_has_y <= grid_out_has_y;
      fetched_sequence <= grid_out_sequence;
      fetched_data <= grid_ram_word;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= fetched_bad && fetched_last;
      out_skid_held_last <= fetched_last;
      out_skid_held_data <= out_skid_held_data_term;
      out_skid_held_count <= out_skid_held_count_choice;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
      out_count <= out_skid_count;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [5:0] grid_ram [0:31679];

  always @(posedge clk) begin
    if (grid_ram_write_enable) grid_ram[grid_ram_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (grid_read_ready) grid_ram_word <= grid_ram[grid_ram_word_address];
  end

  wire [24:0] unused_padding = {s_axis_ack_tdata[7:1], s_axis_ri_tdata[7:1], s_axis_cqi_tdata[7:1], s_axis_tdata[7:6],
      s_axis_cfg_tdata[111:110]};
endmodule

// Works out the rows, and checks that the fields fit.
// Described in GridPlanner.java.
module harqgen_lte_ulsch_mux_planner (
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
    grid_cells <= grid_symbols_quotient + grid_control;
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

// Codes the RI, the ACK and the CQI in turn.
// Described in ControlSender.java, FieldJobs.java, LteUlschMuxCore.java, ControlRoutes.java, SentSlots.java.
module harqgen_lte_ulsch_mux_fields (
  input  wire        clk,
  input  wire        rst,
  // planner_planned_*
  input  wire        planner_planned_valid,
  input  wire [1:0]  planner_planned_mod,
  input  wire [6:0]  planner_planned_cqi_bits,
  input  wire [3:0]  planner_planned_ri_bits,
  input  wire [3:0]  planner_planned_ack_bits,
  input  wire        planner_planned_stand_in,
  input  wire [13:0] planner_planned_symbols_of_cqi,
  input  wire [12:0] planner_planned_symbols_of_ri,
  input  wire [12:0] planner_planned_symbols_of_ack,
  // field_job_*
  input  wire        field_job_taken,
  // outer_field_job_*
  output wire        outer_field_job_ready,
  // in_ri_*
  input  wire        in_ri_valid,
  output wire        in_ri_ready,
  input  wire        in_ri_data,
  input  wire        in_ri_last,
  // in_ack_*
  input  wire        in_ack_valid,
  output wire        in_ack_ready,
  input  wire        in_ack_data,
  input  wire        in_ack_last,
  // in_cqi_*
  input  wire        in_cqi_valid,
  output wire        in_cqi_ready,
  input  wire        in_cqi_data,
  input  wire        in_cqi_last,
  // symbol_*
  output reg         symbol_valid,
  input  wire        symbol_ready,
  output reg         symbol_bad,
  output reg  [5:0]  symbol_data
);

  reg  [1:0]  each_field_number;
  wire        each_field_number_is_final;
  wire        each_field_number_ready;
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
  reg  [1:0]  field_job_field_number;
  reg  [6:0]  field_job_message_bits;
  reg         field_job_has_x;
  reg         field_job_has_y;
  reg  [16:0] field_job_sent_bits;
  reg  [2:0]  field_job_top_lane;
  reg         field_job_is_short;
  reg  [6:0]  field_job_block_bits;
  reg  [16:0] field_job_block_length;
  reg  [6:0]  field_job_message_top;
  reg         choice_taken;
  wire        choice_ready;
  reg         chosen_valid;
  wire        chosen_ready;
  reg  [1:0]  chosen_field_number;
  wire        message_ready;
  reg         message_bit_valid;
  wire        message_bit_ready;
  reg         message_bit_data;
  reg         message_bit_last;
  reg         coder_job_taken;
  wire        coder_job_ready;
  reg         message_job_taken;
  wire        message_job_ready;
  wire        fitter_fitted_valid;
  wire        fitter_fitted_ready;
  wire        fitter_fitted_bad;
  wire        fitter_fitted_is_short;
  wire        fitter_fitted_illegal_settings;
  wire        fitter_fitted_last;
  wire        fitter_fitted_data;
  reg         message_end_taken;
  wire        message_end_ready;
  wire        verdict_ready;
  reg         verdicts_waiting1_valid;
  wire        verdicts_waiting1_ready;
  reg         verdicts_waiting1_bad;
  reg         verdicts_waiting2_valid;
  wire        verdicts_waiting2_ready;
  reg         verdicts_waiting2_bad;
  reg         verdicts_waiting3_valid;
  wire        verdicts_waiting3_ready;
  reg         verdicts_waiting3_bad;
  reg         verdicts_waiting4_valid;
  wire        verdicts_waiting4_ready;
  reg         verdicts_waiting4_bad;
  reg         sent_job_taken;
  wire        sent_job_ready;
  reg         sent_waiting1_valid;
  wire        sent_waiting1_ready;
  reg         sent_waiting1_bad;
  reg         sent_waiting1_has_x;
  reg         sent_waiting1_has_y;
  reg  [16:0] sent_waiting1_sent_bits;
  reg  [2:0]  sent_waiting1_top_lane;
  reg         sent_waiting1_is_short;
  reg         sent_waiting2_valid;
  wire        sent_waiting2_ready;
  reg         sent_waiting2_bad;
  reg         sent_waiting2_has_x;
  reg         sent_waiting2_has_y;
  reg  [16:0] sent_waiting2_sent_bits;
  reg  [2:0]  sent_waiting2_top_lane;
  reg         sent_waiting2_is_short;
  reg         sent_waiting3_valid;
  wire        sent_waiting3_ready;
  reg         sent_waiting3_bad;
  reg         sent_waiting3_has_x;
  reg         sent_waiting3_has_y;
  reg  [16:0] sent_waiting3_sent_bits;
  reg  [2:0]  sent_waiting3_top_lane;
  reg         sent_waiting3_is_short;
  wire        sent_slots_slot_valid;
  wire        sent_slots_slot_ready;
  wire        sent_slots_slot_bad;
  wire        sent_slots_slot_last;
  wire [2:0]  sent_slots_slot_lane;
  wire        sent_slots_slot_ends_beat;
  wire        sent_slots_slot_is_x;
  wire        sent_slots_slot_in_block;
  wire        sent_slots_slot_in_short;
  wire [10:0] sent_slots_slot_terms;
  reg         block_job_taken;
  wire        block_job_ready;
  wire        block_ready;
  reg         block_bits_taken;
  wire        block_bits_ready;
  wire        block_bit_ready;
  wire        encoder_coded_valid;
  wire        encoder_coded_ready;
  wire        encoder_coded_data;
  wire        encoded_ready;
  reg         with_blocks_valid;
  wire        with_blocks_ready;
  reg         with_blocks_bad;
  reg         with_blocks_last;
  reg  [2:0]  with_blocks_lane;
  reg         with_blocks_ends_beat;
  reg         with_blocks_is_x;
  reg         with_blocks_in_short;
  reg  [10:0] with_blocks_terms;
  reg         with_blocks_data;
  reg         short_bits_taken;
  wire        short_bits_ready;
  wire        short_bit_ready;
  reg  [3:0]  short_message_turn;
  reg         short_message_part0;
  reg         short_message_part1;
  reg         short_message_part2;
  reg         short_message_part3;
  reg         short_message_part4;
  reg         short_message_part5;
  reg         short_message_part6;
  reg         short_message_part7;
  reg         short_message_part8;
  reg         short_message_part9;
  reg         short_message_part10;
  reg         short_message_valid;
  wire        short_message_ready;
  wire        repeated_ready;
  reg         with_short_codes_skid_empty;
  wire        with_short_codes_skid_valid;
  wire        with_short_codes_skid_ready;
  reg         with_short_codes_skid_held_bad;
  reg         with_short_codes_skid_held_last;
  reg  [2:0]  with_short_codes_skid_held_lane;
  reg         with_short_codes_skid_held_ends_beat;
  reg         with_short_codes_skid_held_is_x;
  reg         with_short_codes_skid_held_data;
  wire        with_short_codes_skid_bad;
  wire        with_short_codes_skid_last;
  wire [2:0]  with_short_codes_skid_lane;
  wire        with_short_codes_skid_ends_beat;
  wire        with_short_codes_skid_is_x;
  wire        with_short_codes_skid_data;
  reg         with_short_codes_valid;
  wire        with_short_codes_ready;
  reg         with_short_codes_bad;
  reg         with_short_codes_last;
  reg  [2:0]  with_short_codes_lane;
  reg         with_short_codes_ends_beat;
  reg         with_short_codes_is_x;
  reg         with_short_codes_data;
  wire        judged_ready;
  reg  [5:0]  earlier_lanes;
  reg         symbol_skid_empty;
  wire        symbol_skid_valid;
  wire        symbol_skid_ready;
  reg         symbol_skid_held_bad;
  reg  [5:0]  symbol_skid_held_data;
  wire        symbol_skid_bad;
  wire [5:0]  symbol_skid_data;
  reg  [6:0]  each_field_number_ready_choice;
  reg  [16:0] field_job_sent_bits_choice;
  reg         chosen_ready_choice;
  reg         chosen_ready_choice_2;
  wire        short_message_turn_term;
  wire        with_short_codes_skid_held_data_term;
  wire [5:0]  earlier_lanes_term;

  harqgen_lte_ulsch_mux_fields_fitter fitter (
    .clk                     (clk),
    .rst                     (rst),
    .field_job_valid         (field_job_valid),
    .field_job_bad           (field_job_bad),
    .field_job_message_bits  (field_job_message_bits),
    .field_job_is_short      (field_job_is_short),
    .message_bit_valid       (message_bit_valid),
    .message_bit_ready       (message_bit_ready),
    .message_bit_data        (message_bit_data),
    .message_bit_last        (message_bit_last),
    .coder_job_taken         (coder_job_taken),
    .message_job_taken       (message_job_taken),
    .message_job_ready       (message_job_ready),
    .fitted_valid            (fitter_fitted_valid),
    .fitted_ready            (fitter_fitted_ready),
    .fitted_bad              (fitter_fitted_bad),
    .fitted_is_short         (fitter_fitted_is_short),
    .fitted_illegal_settings (fitter_fitted_illegal_settings),
    .fitted_last             (fitter_fitted_last),
    .fitted_data             (fitter_fitted_data)
  );

  harqgen_lte_ulsch_mux_fields_sent_slots sent_slots (
    .clk                     (clk),
    .rst                     (rst),
    .sent_waiting3_valid     (sent_waiting3_valid),
    .sent_waiting3_ready     (sent_waiting3_ready),
    .sent_waiting3_bad       (sent_waiting3_bad),
    .sent_waiting3_has_x     (sent_waiting3_has_x),
    .sent_waiting3_has_y     (sent_waiting3_has_y),
    .sent_waiting3_sent_bits (sent_waiting3_sent_bits),
    .sent_waiting3_top_lane  (sent_waiting3_top_lane),
    .sent_waiting3_is_short  (sent_waiting3_is_short),
    .slot_valid              (sent_slots_slot_valid),
    .slot_ready              (sent_slots_slot_ready),
    .slot_bad                (sent_slots_slot_bad),
    .slot_last               (sent_slots_slot_last),
    .slot_lane               (sent_slots_slot_lane),
    .slot_ends_beat          (sent_slots_slot_ends_beat),
    .slot_is_x               (sent_slots_slot_is_x),
    .slot_in_block           (sent_slots_slot_in_block),
    .slot_in_short           (sent_slots_slot_in_short),
    .slot_terms              (sent_slots_slot_terms)
  );

  harqgen_lte_ulsch_mux_fields_encoder encoder (
    .clk                            (clk),
    .rst                            (rst),
    .field_job_valid                (field_job_valid),
    .field_job_bad                  (field_job_bad),
    .field_job_is_short             (field_job_is_short),
    .field_job_block_bits           (field_job_block_bits),
    .field_job_block_length         (field_job_block_length),
    .field_job_message_top          (field_job_message_top),
    .coder_job_taken                (coder_job_taken),
    .fitter_fitted_valid            (fitter_fitted_valid),
    .fitter_fitted_is_short         (fitter_fitted_is_short),
    .fitter_fitted_illegal_settings (fitter_fitted_illegal_settings),
    .fitter_fitted_data             (fitter_fitted_data),
    .block_job_taken                (block_job_taken),
    .outer_block_ready              (block_ready),
    .block_bits_taken               (block_bits_taken),
    .block_bit_ready                (block_bit_ready),
    .coded_valid                    (encoder_coded_valid),
    .coded_ready                    (encoder_coded_ready),
    .coded_data                     (encoder_coded_data)
  );

  assign each_field_number_is_final = each_field_number == 2'd2;
  assign outer_field_job_ready = each_field_number_ready && each_field_number_is_final;

  always @(*) begin
    case (each_field_number)
      2'd0: each_field_number_ready_choice = {3'd0, planner_planned_ri_bits};
      2'd1: each_field_number_ready_choice = {3'd0, planner_planned_ack_bits};
      default: each_field_number_ready_choice = planner_planned_cqi_bits;
    endcase
  end

  assign each_field_number_ready = (each_field_number_ready_choice == 7'd0) || present_ready;
  assign present_ready = !field_valid;
  assign field_ready = !field_job_valid;

  always @(*) begin
    case (field_mod)
      2'd1: field_job_sent_bits_choice = {1'b0, field_field_symbols, 2'd0};
      2'd2: field_job_sent_bits_choice = {2'd0, field_field_symbols, 1'b0} + {1'b0, field_field_symbols, 2'd0};
      default: field_job_sent_bits_choice = {2'd0, field_field_symbols, 1'b0};
    endcase
  end

  assign choice_ready = !chosen_valid;
  assign in_ri_ready = message_ready && chosen_valid && (chosen_field_number == 2'd0);
  assign in_ack_ready = message_ready && chosen_valid && (chosen_field_number == 2'd1);
  assign in_cqi_ready = message_ready && chosen_valid && (chosen_field_number == 2'd2);

  always @(*) begin
    case (chosen_field_number)
      2'd0: chosen_ready_choice = in_ri_valid;
      2'd1: chosen_ready_choice = in_ack_valid;
      default: chosen_ready_choice = in_cqi_valid;
    endcase
  end

  always @(*) begin
    case (chosen_field_number)
      2'd0: chosen_ready_choice_2 = in_ri_last;
      2'd1: chosen_ready_choice_2 = in_ack_last;
      default: chosen_ready_choice_2 = in_cqi_last;
    endcase
  end

  assign chosen_ready = chosen_valid && chosen_ready_choice && message_ready && chosen_ready_choice_2;
  assign message_ready = message_bit_ready || !message_bit_valid;
  assign field_job_ready = (choice_taken || choice_ready) && (coder_job_taken || coder_job_ready);
  assign message_end_ready = !fitter_fitted_last || verdict_ready;
  assign verdict_ready = !verdicts_waiting1_valid;
  assign verdicts_waiting1_ready = !verdicts_waiting2_valid;
  assign verdicts_waiting2_ready = !verdicts_waiting3_valid;
  assign verdicts_waiting3_ready = !verdicts_waiting4_valid;
  assign sent_job_ready = !sent_waiting1_valid;
  assign sent_waiting1_ready = !sent_waiting2_valid;
  assign sent_waiting2_ready = !sent_waiting3_valid;
  assign coder_job_ready = (message_job_taken || message_job_ready) && (sent_job_taken || sent_job_ready) &&
      (block_job_taken || block_job_ready);
  assign block_job_ready = !(!field_job_is_short && !field_job_bad) || block_ready;
  assign block_bits_ready = !(!fitter_fitted_is_short && !fitter_fitted_illegal_settings) || block_bit_ready;
  assign sent_slots_slot_ready = encoded_ready && (!sent_slots_slot_in_block || encoder_coded_valid);
  assign encoder_coded_ready = encoded_ready && sent_slots_slot_valid && sent_slots_slot_in_block;
  assign encoded_ready = with_blocks_ready || !with_blocks_valid;
  assign fitter_fitted_ready = (message_end_taken || message_end_ready) && (block_bits_taken || block_bits_ready) &&
      (short_bits_taken || short_bits_ready);
  assign short_bits_ready = !(fitter_fitted_is_short && !fitter_fitted_illegal_settings) || short_bit_ready;
  assign short_message_turn_term = fitter_fitted_valid && !short_bits_taken && fitter_fitted_is_short &&
      !fitter_fitted_illegal_settings;
  assign short_bit_ready = short_message_ready || !short_message_valid;
  assign with_blocks_ready = repeated_ready && (!with_blocks_in_short || short_message_valid);
  assign short_message_ready = repeated_ready && with_blocks_valid && with_blocks_in_short && with_blocks_last;
  assign repeated_ready = with_short_codes_skid_empty;
  assign with_short_codes_skid_valid = (with_blocks_valid && (!with_blocks_in_short || short_message_valid)) ||
      !with_short_codes_skid_empty;
  assign with_short_codes_skid_held_data_term = with_blocks_in_short ?
      (^({short_message_part10, short_message_part9, short_message_part8, short_message_part7, short_message_part6,
      short_message_part5, short_message_part4, short_message_part3, short_message_part2, short_message_part1,
      short_message_part0} & with_blocks_terms)) : with_blocks_data;
  assign with_short_codes_skid_bad = with_short_codes_skid_empty ? with_blocks_bad : with_short_codes_skid_held_bad;
  assign with_short_codes_skid_last = with_short_codes_skid_empty ? with_blocks_last : with_short_codes_skid_held_last;
  assign with_short_codes_skid_lane = with_short_codes_skid_empty ? with_blocks_lane : with_short_codes_skid_held_lane;
  assign with_short_codes_skid_ends_beat = with_short_codes_skid_empty ? with_blocks_ends_beat :
      with_short_codes_skid_held_ends_beat;
  assign with_short_codes_skid_is_x = with_short_codes_skid_empty ? with_blocks_is_x : with_short_codes_skid_held_is_x;
  assign with_short_codes_skid_data = with_short_codes_skid_empty ? with_short_codes_skid_held_data_term :
      with_short_codes_skid_held_data;
  assign with_short_codes_skid_ready = with_short_codes_ready || !with_short_codes_valid;
  assign with_short_codes_ready = judged_ready && (!with_short_codes_last || verdicts_waiting4_valid);
  assign verdicts_waiting4_ready = with_short_codes_valid && (!with_short_codes_last || verdicts_waiting4_valid) &&
      judged_ready && with_short_codes_last;
  assign earlier_lanes_term = earlier_lanes |
      ({5'd0, (with_short_codes_data || with_short_codes_is_x)} << with_short_codes_lane);
  assign judged_ready = symbol_skid_empty;
  assign symbol_skid_valid = (with_short_codes_valid && (!with_short_codes_last || verdicts_waiting4_valid) &&
      with_short_codes_ends_beat) || !symbol_skid_empty;
  assign symbol_skid_bad = symbol_skid_empty ?
      (with_short_codes_bad || (verdicts_waiting4_bad && with_short_codes_last)) : symbol_skid_held_bad;
  assign symbol_skid_data = symbol_skid_empty ? earlier_lanes_term : symbol_skid_held_data;
  assign symbol_skid_ready = symbol_ready || !symbol_valid;

  always @(posedge clk) begin
    if (rst) begin
      each_field_number <= 2'd0;
      field_valid <= 1'b0;
      field_job_valid <= 1'b0;
      choice_taken <= 1'b0;
      chosen_valid <= 1'b0;
      message_bit_valid <= 1'b0;
      coder_job_taken <= 1'b0;
      message_job_taken <= 1'b0;
      message_end_taken <= 1'b0;
      verdicts_waiting1_valid <= 1'b0;
      verdicts_waiting2_valid <= 1'b0;
      verdicts_waiting3_valid <= 1'b0;
      verdicts_waiting4_valid <= 1'b0;
      sent_job_taken <= 1'b0;
      sent_waiting1_valid <= 1'b0;
      sent_waiting2_valid <= 1'b0;
      sent_waiting3_valid <= 1'b0;
      block_job_taken <= 1'b0;
      block_bits_taken <= 1'b0;
      with_blocks_valid <= 1'b0;
      short_bits_taken <= 1'b0;
      short_message_turn <= 4'd0;
      short_message_valid <= 1'b0;
      with_short_codes_skid_empty <= 1'b1;
      with_short_codes_valid <= 1'b0;
      earlier_lanes <= 6'd0;
      symbol_skid_empty <= 1'b1;
      symbol_valid <= 1'b0;
    end else begin
      if (planner_planned_valid && !field_job_taken && each_field_number_ready) begin
        each_field_number <= !each_field_number_is_final ? (each_field_number + 2'd1) : 2'd0;
      end
      field_valid <= field_valid ? !field_ready :
          (planner_planned_valid && !field_job_taken && (each_field_number_ready_choice != 7'd0));
      field_job_valid <= field_job_valid ? !field_job_ready : field_valid;
      choice_taken <= field_job_valid && (choice_taken || choice_ready) && !field_job_ready;
      chosen_valid <= chosen_valid ? !chosen_ready : (field_job_valid && !choice_taken);
      if (message_ready) message_bit_valid <= chosen_valid && chosen_ready_choice;
      coder_job_taken <= field_job_valid && (coder_job_taken || coder_job_ready) && !field_job_ready;
      message_job_taken <= field_job_valid && !coder_job_taken && (message_job_taken || message_job_ready) &&
          !coder_job_ready;
      message_end_taken <= fitter_fitted_valid && (message_end_taken || message_end_ready) && !fitter_fitted_ready;
      verdicts_waiting1_valid <= verdicts_waiting1_valid ? !verdicts_waiting1_ready :
          (fitter_fitted_valid && !message_end_taken && fitter_fitted_last);
      verdicts_waiting2_valid <= verdicts_waiting2_valid ? !verdicts_waiting2_ready : verdicts_waiting1_valid;
      verdicts_waiting3_valid <= verdicts_waiting3_valid ? !verdicts_waiting3_ready : verdicts_waiting2_valid;
      verdicts_waiting4_valid <= verdicts_waiting4_valid ? !verdicts_waiting4_ready : verdicts_waiting3_valid;
      sent_job_taken <= field_job_valid && !coder_job_taken && (sent_job_taken || sent_job_ready) && !coder_job_ready;
      sent_waiting1_valid <= sent_waiting1_valid ? !sent_waiting1_ready :
          (field_job_valid && !coder_job_taken && !sent_job_taken);
      sent_waiting2_valid <= sent_waiting2_valid ? !sent_waiting2_ready : sent_waiting1_valid;
      sent_waiting3_valid <= sent_waiting3_valid ? !sent_waiting3_ready : sent_waiting2_valid;
      block_job_taken <= field_job_valid && !coder_job_taken && (block_job_taken || block_job_ready) &&
          !coder_job_ready;
      block_bits_taken <= fitter_fitted_valid && (block_bits_taken || block_bits_ready) && !fitter_fitted_ready;
      if (encoded_ready) begin
        with_blocks_valid <= sent_slots_slot_valid && (!sent_slots_slot_in_block || encoder_coded_valid);
      end
      short_bits_taken <= fitter_fitted_valid && (short_bits_taken || short_bits_ready) && !fitter_fitted_ready;
      if (short_message_turn_term && short_bit_ready) begin
        short_message_turn <= !fitter_fitted_last ? (short_message_turn + 4'd1) : 4'd0;
      end
      if (short_bit_ready) begin
        short_message_valid <= short_message_turn_term && (fitter_fitted_last || (short_message_turn == 4'd15));
      end
      with_short_codes_skid_empty <= with_short_codes_skid_ready || !with_short_codes_skid_valid;
      if (with_short_codes_skid_ready) with_short_codes_valid <= with_short_codes_skid_valid;
      if (with_short_codes_valid && (!with_short_codes_last || verdicts_waiting4_valid) && judged_ready) begin
        earlier_lanes <= !with_short_codes_ends_beat ? earlier_lanes_term : 6'd0;
      end
      symbol_skid_empty <= symbol_skid_ready || !symbol_skid_valid;
      if (symbol_skid_ready) symbol_valid <= symbol_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!field_valid) begin
      field_mod <= planner_planned_mod;
      field_stand_in <= planner_planned_stand_in;
      field_field_number <= each_field_number;
      case (each_field_number)
        2'd0: field_field_symbols <= {1'b0, planner_planned_symbols_of_ri};
        2'd1: field_field_symbols <= {1'b0, planner_planned_symbols_of_ack};
        default: field_field_symbols <= planner_planned_symbols_of_cqi;
      endcase
      field_message_bits <= each_field_number_ready_choice;
    end
    if (!field_job_valid) begin
      field_job_bad <= field_stand_in;
      field_job_field_number <= field_field_number;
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
    if (!chosen_valid) chosen_field_number <= field_job_field_number;
    if (message_ready) begin
      case (chosen_field_number)
        2'd0: message_bit_data <= in_ri_data;
        2'd1: message_bit_data <= in_ack_data;
        default: message_bit_data <= in_cqi_data;
      endcase
      message_bit_last <= chosen_ready_choice_2;
    end
    if (!verdicts_waiting1_valid) verdicts_waiting1_bad <= fitter_fitted_bad;
    if (!verdicts_waiting2_valid) verdicts_waiting2_bad <= verdicts_waiting1_bad;
    if (!verdicts_waiting3_valid) verdicts_waiting3_bad <= verdicts_waiting2_bad;
    if (!verdicts_waiting4_valid) verdicts_waiting4_bad <= verdicts_waiting3_bad;
    if (!sent_waiting1_valid) begin
      sent_waiting1_bad <= field_job_bad;
      sent_waiting1_has_x <= field_job_has_x;
      sent_waiting1_has_y <= field_job_has_y;
      sent_waiting1_sent_bits <= field_job_sent_bits;
      sent_waiting1_top_lane <= field_job_top_lane;
      sent_waiting1_is_short <= field_job_is_short;
    end
    if (!sent_waiting2_valid) begin
      sent_waiting2_bad <= sent_waiting1_bad;
      sent_waiting2_has_x <= sent_waiting1_has_x;
      sent_waiting2_has_y <= sent_waiting1_has_y;
      sent_waiting2_sent_bits <= sent_waiting1_sent_bits;
      sent_waiting2_top_lane <= sent_waiting1_top_lane;
      sent_waiting2_is_short <= sent_waiting1_is_short;
    end
    if (!sent_waiting3_valid) begin
      sent_waiting3_bad <= sent_waiting2_bad;
      sent_waiting3_has_x <= sent_waiting2_has_x;
      sent_waiting3_has_y <= sent_waiting2_has_y;
      sent_waiting3_sent_bits <= sent_waiting2_sent_bits;
      sent_waiting3_top_lane <= sent_waiting2_top_lane;
      sent_waiting3_is_short <= sent_waiting2_is_short;
    end
    if (encoded_ready) begin
      with_blocks_bad <= sent_slots_slot_bad;
      with_blocks_last <= sent_slots_slot_last;
      with_blocks_lane <= sent_slots_slot_lane;
      with_blocks_ends_beat <= sent_slots_slot_ends_beat;
      with_blocks_is_x <= sent_slots_slot_is_x;
      with_blocks_in_short <= sent_slots_slot_in_short;
      with_blocks_terms <= sent_slots_slot_terms;
      with_blocks_data <= encoder_coded_data && sent_slots_slot_in_block;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd0) || (short_message_turn == 4'd0))) begin
      short_message_part0 <= (short_message_turn == 4'd0) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd1) || (short_message_turn == 4'd0))) begin
      short_message_part1 <= (short_message_turn == 4'd1) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd2) || (short_message_turn == 4'd0))) begin
      short_message_part2 <= (short_message_turn == 4'd2) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd3) || (short_message_turn == 4'd0))) begin
      short_message_part3 <= (short_message_turn == 4'd3) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd4) || (short_message_turn == 4'd0))) begin
      short_message_part4 <= (short_message_turn == 4'd4) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd5) || (short_message_turn == 4'd0))) begin
      short_message_part5 <= (short_message_turn == 4'd5) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd6) || (short_message_turn == 4'd0))) begin
      short_message_part6 <= (short_message_turn == 4'd6) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd7) || (short_message_turn == 4'd0))) begin
      short_message_part7 <= (short_message_turn == 4'd7) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd8) || (short_message_turn == 4'd0))) begin
      short_message_part8 <= (short_message_turn == 4'd8) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd9) || (short_message_turn == 4'd0))) begin
      short_message_part9 <= (short_message_turn == 4'd9) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd10) || (short_message_turn == 4'd0))) begin
      short_message_part10 <= (short_message_turn == 4'd10) && fitter_fitted_data;
    end
    if (with_short_codes_skid_empty) begin
      with_short_codes_skid_held_bad <= with_blocks_bad;
      with_short_codes_skid_held_last <= with_blocks_last;
      with_short_codes_skid_held_lane <= with_blocks_lane;
      with_short_codes_skid_held_ends_beat <= with_blocks_ends_beat;
      with_short_codes_skid_held_is_x <= with_blocks_is_x;
      with_short_codes_skid_held_data <= with_short_codes_skid_held_data_term;
    end
    if (with_short_codes_skid_ready) begin
      with_short_codes_bad <= with_short_codes_skid_bad;
      with_short_codes_last <= with_short_codes_skid_last;
      with_short_codes_lane <= with_short_codes_skid_lane;
      with_short_codes_ends_beat <= with_short_codes_skid_ends_beat;
      with_short_codes_is_x <= with_short_codes_skid_is_x;
      with_short_codes_data <= with_short_codes_skid_data;
    end
    if (symbol_skid_empty) begin
      symbol_skid_held_bad <= with_short_codes_bad || (verdicts_waiting4_bad && with_short_codes_last);
      symbol_skid_held_data <= earlier_lanes_term;
    end
    if (symbol_skid_ready) begin
      symbol_bad <= symbol_skid_bad;
      symbol_data <= symbol_skid_data;
    end
  end
endmodule

// Gives each message exactly its A bits.
// Described in ControlSender.java.
module harqgen_lte_ulsch_mux_fields_fitter (
  input  wire       clk,
  input  wire       rst,
  // field_job_*
  input  wire       field_job_valid,
  input  wire       field_job_bad,
  input  wire [6:0] field_job_message_bits,
  input  wire       field_job_is_short,
  // message_bit_*
  input  wire       message_bit_valid,
  output wire       message_bit_ready,
  input  wire       message_bit_data,
  input  wire       message_bit_last,
  // coder_job_*
  input  wire       coder_job_taken,
  // message_job_*
  input  wire       message_job_taken,
  output wire       message_job_ready,
  // fitted_*
  output reg        fitted_valid,
  input  wire       fitted_ready,
  output reg        fitted_bad,
  output reg        fitted_is_short,
  output reg        fitted_illegal_settings,
  output reg        fitted_last,
  output reg        fitted_data
);

  reg        slots_busy;
  reg        slots_done;
  wire       slots_ready;
  wire       slots_moves;
  reg        slots_job_bad;
  reg        slots_job_is_short;
  reg        slots_job_illegal_settings;
  reg  [6:0] slots_left;
  reg        filled_ended;
  reg        filled_misfit;
  wire       filled_listens;
  wire       filled_ready;
  wire       filled_fault;
  reg        fitted_skid_empty;
  wire       fitted_skid_valid;
  wire       fitted_skid_ready;
  reg        fitted_skid_held_bad;
  reg        fitted_skid_held_is_short;
  reg        fitted_skid_held_illegal_settings;
  reg        fitted_skid_held_last;
  reg        fitted_skid_held_data;
  wire       fitted_skid_bad;
  wire       fitted_skid_is_short;
  wire       fitted_skid_illegal_settings;
  wire       fitted_skid_last;
  wire       fitted_skid_data;
  wire       slots_busy_term;
  wire       slots_ready_term;

  assign slots_moves = slots_ready || !slots_busy;
  assign message_job_ready = slots_moves && slots_done;
  assign slots_busy_term = field_job_valid && !coder_job_taken && !message_job_taken;
  assign filled_listens = !filled_ended;
  assign slots_ready_term = !filled_listens || (message_bit_valid && !(slots_done && !message_bit_last));
  assign slots_ready = filled_ready && slots_ready_term;
  assign message_bit_ready = filled_ready && slots_busy && filled_listens;
  assign filled_fault = filled_misfit || !filled_listens || (message_bit_valid && slots_done && !message_bit_last);
  assign filled_ready = fitted_skid_empty;
  assign fitted_skid_valid = (slots_busy && slots_ready_term) || !fitted_skid_empty;
  assign fitted_skid_bad = fitted_skid_empty ? (slots_job_bad || filled_fault) : fitted_skid_held_bad;
  assign fitted_skid_is_short = fitted_skid_empty ? slots_job_is_short : fitted_skid_held_is_short;
  assign fitted_skid_illegal_settings = fitted_skid_empty ? slots_job_illegal_settings :
      fitted_skid_held_illegal_settings;
  assign fitted_skid_last = fitted_skid_empty ? slots_done : fitted_skid_held_last;
  assign fitted_skid_data = fitted_skid_empty ? (message_bit_data && !filled_ended) : fitted_skid_held_data;
  assign fitted_skid_ready = fitted_ready || !fitted_valid;

  always @(posedge clk) begin
    if (rst) begin
      slots_busy <= 1'b0;
      slots_done <= 1'b1;
      filled_misfit <= 1'b0;
      filled_ended <= 1'b0;
      fitted_skid_empty <= 1'b1;
      fitted_valid <= 1'b0;
    end else begin
      if (slots_moves) begin
        if (slots_done) begin
          slots_busy <= slots_busy_term;
          slots_done <= !slots_busy_term || (field_job_message_bits[6:1] == 6'd0);
        end else begin
          slots_done <= slots_left == 7'd2;
        end
      end
      if (slots_busy) filled_misfit <= filled_fault;
      if (message_bit_valid && message_bit_ready) filled_ended <= message_bit_last;
      if (slots_busy && slots_ready_term && filled_ready && slots_done) begin
        filled_ended <= 1'b0;
        filled_misfit <= 1'b0;
      end
      fitted_skid_empty <= fitted_skid_ready || !fitted_skid_valid;
      if (fitted_skid_ready) fitted_valid <= fitted_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (message_job_ready) begin
      slots_job_bad <= field_job_bad;
      slots_job_is_short <= field_job_is_short;
      slots_job_illegal_settings <= field_job_bad;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_left <= field_job_message_bits;
      end else begin
        slots_left <= slots_left - 7'd1;
      end
    end
    if (fitted_skid_empty) begin
      fitted_skid_held_bad <= slots_job_bad || filled_fault;
      fitted_skid_held_is_short <= slots_job_is_short;
      fitted_skid_held_illegal_settings <= slots_job_illegal_settings;
      fitted_skid_held_last <= slots_done;
      fitted_skid_held_data <= message_bit_data && !filled_ended;
    end
    if (fitted_skid_ready) begin
      fitted_bad <= fitted_skid_bad;
      fitted_is_short <= fitted_skid_is_short;
      fitted_illegal_settings <= fitted_skid_illegal_settings;
      fitted_last <= fitted_skid_last;
      fitted_data <= fitted_skid_data;
    end
  end
endmodule

// Counts the bits that are sent, and makes the scrambling sequence.
// Described in SentSlots.java.
module harqgen_lte_ulsch_mux_fields_sent_slots (
  input  wire        clk,
  input  wire        rst,
  // sent_waiting3_*
  input  wire        sent_waiting3_valid,
  output wire        sent_waiting3_ready,
  input  wire        sent_waiting3_bad,
  input  wire        sent_waiting3_has_x,
  input  wire        sent_waiting3_has_y,
  input  wire [16:0] sent_waiting3_sent_bits,
  input  wire [2:0]  sent_waiting3_top_lane,
  input  wire        sent_waiting3_is_short,
  // slot_*
  output reg         slot_valid,
  input  wire        slot_ready,
  output reg         slot_bad,
  output reg         slot_last,
  output reg  [2:0]  slot_lane,
  output reg         slot_ends_beat,
  output reg         slot_is_x,
  output reg         slot_in_block,
  output reg         slot_in_short,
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
  reg  [2:0]  slots_lane;
  reg  [4:0]  slots_position;
  reg  [1:0]  slots_pair_terms;
  reg  [16:0] slots_left;
  wire [10:0] column;
  reg         slot_skid_empty;
  wire        slot_skid_valid;
  wire        slot_skid_ready;
  reg         slot_skid_held_bad;
  reg         slot_skid_held_last;
  reg  [2:0]  slot_skid_held_lane;
  reg         slot_skid_held_ends_beat;
  reg         slot_skid_held_is_x;
  reg         slot_skid_held_in_block;
  reg         slot_skid_held_in_short;
  reg  [10:0] slot_skid_held_terms;
  wire        slot_skid_bad;
  wire        slot_skid_last;
  wire [2:0]  slot_skid_lane;
  wire        slot_skid_ends_beat;
  wire        slot_skid_is_x;
  wire        slot_skid_in_block;
  wire        slot_skid_in_short;
  wire [10:0] slot_skid_terms;
  reg  [9:0]  column_choice;
  wire [10:0] slot_skid_held_terms_term;

  assign slots_moves = slots_ready || !slots_busy;
  assign sent_waiting3_ready = slots_moves && slots_done;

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
  assign slot_skid_bad = slot_skid_empty ? slots_job_bad : slot_skid_held_bad;
  assign slot_skid_last = slot_skid_empty ? slots_done : slot_skid_held_last;
  assign slot_skid_lane = slot_skid_empty ? slots_lane : slot_skid_held_lane;
  assign slot_skid_ends_beat = slot_skid_empty ? ((slots_lane == slots_job_top_lane) || slots_done) :
      slot_skid_held_ends_beat;
  assign slot_skid_is_x = slot_skid_empty ? (slots_job_has_x && (slots_lane[2:1] != 2'd0)) : slot_skid_held_is_x;
  assign slot_skid_in_block = slot_skid_empty ? !(slots_job_bad || slots_job_is_short) : slot_skid_held_in_block;
  assign slot_skid_in_short = slot_skid_empty ? (!slots_job_bad && slots_job_is_short) : slot_skid_held_in_short;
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
          slots_busy <= sent_waiting3_valid;
          slots_done <= !sent_waiting3_valid || ((!sent_waiting3_bad ? sent_waiting3_sent_bits[16:1] : 16'd0) == 16'd0);
        end else begin
          slots_done <= slots_left == 17'd2;
        end
      end
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (sent_waiting3_ready) begin
      slots_job_bad <= sent_waiting3_bad;
      slots_job_has_x <= sent_waiting3_has_x;
      slots_job_has_y <= sent_waiting3_has_y;
      slots_job_top_lane <= sent_waiting3_top_lane;
      slots_job_is_short <= sent_waiting3_is_short;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_lane <= 3'd0;
        slots_position <= 5'd0;
        slots_pair_terms <= 2'd1;
        slots_left <= !sent_waiting3_bad ? sent_waiting3_sent_bits : 17'd0;
      end else begin
        slots_lane <= (slots_lane != slots_job_top_lane) ? (slots_lane + 3'd1) : 3'd0;
        slots_position <= slots_position + 5'd1;
        slots_pair_terms <= (slots_job_has_x && (slots_lane[2:1] != 2'd0)) ? slots_pair_terms :
            {(^slots_pair_terms), slots_pair_terms[1]};
        slots_left <= slots_left - 17'd1;
      end
    end
    if (slot_skid_empty) begin
      slot_skid_held_bad <= slots_job_bad;
      slot_skid_held_last <= slots_done;
      slot_skid_held_lane <= slots_lane;
      slot_skid_held_ends_beat <= (slots_lane == slots_job_top_lane) || slots_done;
      slot_skid_held_is_x <= slots_job_has_x && (slots_lane[2:1] != 2'd0);
      slot_skid_held_in_block <= !(slots_job_bad || slots_job_is_short);
      slot_skid_held_in_short <= !slots_job_bad && slots_job_is_short;
      slot_skid_held_terms <= slot_skid_held_terms_term;
    end
    if (slot_skid_ready) begin
      slot_bad <= slot_skid_bad;
      slot_last <= slot_skid_last;
      slot_lane <= slot_skid_lane;
      slot_ends_beat <= slot_skid_ends_beat;
      slot_is_x <= slot_skid_is_x;
      slot_in_block <= slot_skid_in_block;
      slot_in_short <= slot_skid_in_short;
      slot_terms <= slot_skid_terms;
    end
  end
endmodule

// Appends the CRC, encodes, and matches the rate.
// Described in LteBlockEncoder.java, ConvolutionalEncoder.java, BufferOrder.java.
module harqgen_lte_ulsch_mux_fields_encoder (
  input  wire        clk,
  input  wire        rst,
  // field_job_*
  input  wire        field_job_valid,
  input  wire        field_job_bad,
  input  wire        field_job_is_short,
  input  wire [6:0]  field_job_block_bits,
  input  wire [16:0] field_job_block_length,
  input  wire [6:0]  field_job_message_top,
  // coder_job_*
  input  wire        coder_job_taken,
  // fitter_fitted_*
  input  wire        fitter_fitted_valid,
  input  wire        fitter_fitted_is_short,
  input  wire        fitter_fitted_illegal_settings,
  input  wire        fitter_fitted_data,
  // block_job_*
  input  wire        block_job_taken,
  // outer_block_*
  output wire        outer_block_ready,
  // block_bits_*
  input  wire        block_bits_taken,
  // block_bit_*
  output wire        block_bit_ready,
  // coded_*
  output reg         coded_valid,
  input  wire        coded_ready,
  output reg         coded_data
);

  reg         block_valid;
  wire        block_ready;
  reg  [6:0]  block_block_bits;
  reg  [16:0] block_block_length;
  reg  [6:0]  block_message_top;
  reg         crc_job_taken;
  wire        crc_job_ready;
  wire        crc_checked_valid;
  wire        crc_checked_ready;
  wire        crc_checked_last;
  wire        crc_checked_data;
  reg  [5:0]  earlier_bits;
  reg  [6:0]  block_head;
  reg  [6:0]  block_tail;
  reg  [6:0]  block_used;
  reg         block_crowded;
  wire        block_end_ready;
  reg         block_stored_valid;
  wire        block_stored_ready;
  reg  [5:0]  block_stored_start_state;
  reg  [6:0]  block_stored_end;
  reg         block_read_busy;
  reg         block_read_done;
  wire        block_read_ready;
  wire        block_read_moves;
  reg  [5:0]  block_read_job_start_state;
  reg  [6:0]  block_read_job_end;
  reg  [6:0]  block_ahead;
  reg         block_out_valid;
  reg         block_out_last;
  reg  [5:0]  block_out_start_state;
  reg         block_word;
  reg         replayed_skid_empty;
  wire        replayed_skid_valid;
  wire        replayed_skid_ready;
  reg         replayed_skid_held_data;
  reg         replayed_skid_held_last;
  reg  [5:0]  replayed_skid_held_start_state;
  wire        replayed_skid_data;
  wire        replayed_skid_last;
  wire [5:0]  replayed_skid_start_state;
  reg         replayed_valid;
  wire        replayed_ready;
  reg         replayed_data;
  reg         replayed_last;
  reg  [5:0]  replayed_start_state;
  reg  [5:0]  state;
  reg         begun;
  wire [6:0]  window;
  reg         step_skid_empty;
  wire        step_skid_valid;
  wire        step_skid_ready;
  reg  [2:0]  step_skid_held_data;
  reg         step_skid_held_last;
  wire [2:0]  step_skid_data;
  wire        step_skid_last;
  reg         step_valid;
  wire        step_ready;
  reg  [2:0]  step_data;
  reg         step_last;
  reg         order_job_taken;
  wire        order_job_ready;
  reg         order_waiting1_valid;
  wire        order_waiting1_ready;
  reg  [6:0]  order_waiting1_block_bits;
  reg         order_waiting2_valid;
  wire        order_waiting2_ready;
  reg  [6:0]  order_waiting2_block_bits;
  wire        buffer_order_cell_valid;
  wire        buffer_order_cell_ready;
  wire        buffer_order_cell_last;
  wire [6:0]  buffer_order_cell_coded_step;
  wire [2:0]  buffer_order_cell_coded_output;
  wire        buffer_order_cell_occupied;
  wire [7:0]  buffer_order_cell_buffer_place;
  reg  [6:0]  steps;
  reg  [1:0]  word_filled;
  wire        word_read_ready;
  wire        word_stored;
  wire        word_freed;
  reg         word_write_bank;
  reg         word_read_bank;
  reg  [2:0]  word_ram_word;
  reg         word_out_valid;
  reg         word_out_last;
  reg  [2:0]  word_out_coded_output;
  reg         word_out_occupied;
  reg  [7:0]  word_out_buffer_place;
  reg         fetched_valid;
  reg         fetched_last;
  reg  [2:0]  fetched_coded_output;
  reg         fetched_occupied;
  reg  [7:0]  fetched_buffer_place;
  reg  [2:0]  fetched_data;
  reg         sent_job_taken;
  wire        sent_job_ready;
  reg         sent_waiting1_valid;
  wire        sent_waiting1_ready;
  reg  [6:0]  sent_waiting1_block_bits;
  reg  [16:0] sent_waiting1_block_length;
  reg         sent_waiting2_valid;
  wire        sent_waiting2_ready;
  reg  [6:0]  sent_waiting2_block_bits;
  reg  [16:0] sent_waiting2_block_length;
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
  reg  [16:0] circle_left;
  reg         sent_skid_empty;
  wire        sent_skid_valid;
  wire        sent_skid_ready;
  reg         sent_skid_held_last;
  reg  [7:0]  sent_skid_held_address;
  wire        sent_skid_last;
  wire [7:0]  sent_skid_address;
  reg         sent_valid;
  wire        sent_ready;
  reg         sent_last;
  reg  [7:0]  sent_address;
  reg  [1:0]  circular_filled;
  wire        circular_read_ready;
  wire        circular_stored;
  wire        circular_freed;
  reg         circular_write_bank;
  reg         circular_read_bank;
  reg         circular_ram_word;
  reg         circular_out_valid;
  reg         coded_skid_empty;
  wire        coded_skid_valid;
  wire        coded_skid_ready;
  reg         coded_skid_held_data;
  wire        coded_skid_data;
  wire        block_ram_write_enable;
  wire [2:0]  step_skid_held_data_term;
  wire        word_ram_write_enable;
  wire [7:0]  word_ram_write_address;
  wire [7:0]  word_ram_word_address;
  wire        circular_ram_write_enable;
  wire [8:0]  circular_ram_write_address;
  wire        circular_ram_write_data;
  wire [8:0]  circular_ram_word_address;

  harqgen_lte_ulsch_mux_fields_encoder_crc crc (
    .clk                            (clk),
    .rst                            (rst),
    .fitter_fitted_valid            (fitter_fitted_valid),
    .fitter_fitted_is_short         (fitter_fitted_is_short),
    .fitter_fitted_illegal_settings (fitter_fitted_illegal_settings),
    .fitter_fitted_data             (fitter_fitted_data),
    .block_bits_taken               (block_bits_taken),
    .block_bit_ready                (block_bit_ready),
    .block_valid                    (block_valid),
    .block_block_bits               (block_block_bits),
    .block_message_top              (block_message_top),
    .crc_job_taken                  (crc_job_taken),
    .crc_job_ready                  (crc_job_ready),
    .checked_valid                  (crc_checked_valid),
    .checked_ready                  (crc_checked_ready),
    .checked_last                   (crc_checked_last),
    .checked_data                   (crc_checked_data)
  );

  harqgen_lte_ulsch_mux_fields_encoder_buffer_order buffer_order (
    .clk                       (clk),
    .rst                       (rst),
    .order_waiting2_valid      (order_waiting2_valid),
    .order_waiting2_ready      (order_waiting2_ready),
    .order_waiting2_block_bits (order_waiting2_block_bits),
    .cell_valid                (buffer_order_cell_valid),
    .cell_ready                (buffer_order_cell_ready),
    .cell_last                 (buffer_order_cell_last),
    .cell_coded_step           (buffer_order_cell_coded_step),
    .cell_coded_output         (buffer_order_cell_coded_output),
    .cell_occupied             (buffer_order_cell_occupied),
    .cell_buffer_place         (buffer_order_cell_buffer_place)
  );

  assign outer_block_ready = !block_valid;
  assign crc_checked_ready = !block_crowded && (!crc_checked_last || block_end_ready);
  assign block_ram_write_enable = crc_checked_valid && crc_checked_ready;
  assign block_end_ready = !block_stored_valid;
  assign block_read_moves = block_read_ready || !block_read_busy;
  assign block_stored_ready = block_read_moves && block_read_done;
  assign block_read_ready = replayed_skid_empty;
  assign replayed_skid_valid = block_out_valid || !replayed_skid_empty;
  assign replayed_skid_data = replayed_skid_empty ? block_word : replayed_skid_held_data;
  assign replayed_skid_last = replayed_skid_empty ? block_out_last : replayed_skid_held_last;
  assign replayed_skid_start_state = replayed_skid_empty ? block_out_start_state : replayed_skid_held_start_state;
  assign replayed_skid_ready = replayed_ready || !replayed_valid;
  assign window = {replayed_data, (begun ? state : replayed_start_state)};
  assign replayed_ready = step_skid_empty;
  assign step_skid_valid = replayed_valid || !step_skid_empty;
  assign step_skid_held_data_term = {(^(window & 7'd117)), (^(window & 7'd121)), (^(window & 7'd91))};
  assign step_skid_data = step_skid_empty ? step_skid_held_data_term : step_skid_held_data;
  assign step_skid_last = step_skid_empty ? replayed_last : step_skid_held_last;
  assign step_skid_ready = step_ready || !step_valid;
  assign order_job_ready = !order_waiting1_valid;
  assign order_waiting1_ready = !order_waiting2_valid;
  assign step_ready = !word_filled[1];
  assign buffer_order_cell_ready = word_read_ready && word_filled[0];
  assign word_stored = step_valid && step_ready && step_last;
  assign word_freed = buffer_order_cell_valid && word_filled[0] && word_read_ready && buffer_order_cell_last;
  assign word_ram_write_enable = step_valid && step_ready;
  assign word_ram_write_address = {steps, word_write_bank};
  assign word_ram_word_address = {buffer_order_cell_coded_step, word_read_bank};
  assign block_ready = (crc_job_taken || crc_job_ready) && (order_job_taken || order_job_ready) &&
      (sent_job_taken || sent_job_ready);
  assign sent_job_ready = !sent_waiting1_valid;
  assign sent_waiting1_ready = !sent_waiting2_valid;
  assign sent_waiting2_ready = !measured_valid;
  assign circle_moves = circle_ready || !circle_busy;
  assign measured_ready = circle_moves && circle_done;
  assign circle_ready = sent_skid_empty;
  assign sent_skid_valid = circle_busy || !sent_skid_empty;
  assign sent_skid_last = sent_skid_empty ? circle_done : sent_skid_held_last;
  assign sent_skid_address = sent_skid_empty ? circle_place : sent_skid_held_address;
  assign sent_skid_ready = sent_ready || !sent_valid;
  assign word_read_ready = !circular_filled[1];
  assign sent_ready = circular_read_ready && circular_filled[0];
  assign circular_stored = fetched_valid && word_read_ready && fetched_last;
  assign circular_freed = sent_valid && circular_filled[0] && circular_read_ready && sent_last;
  assign circular_ram_write_enable = fetched_valid && word_read_ready && fetched_occupied;
  assign circular_ram_write_address = {fetched_buffer_place, circular_write_bank};
  assign circular_ram_write_data = (fetched_data & fetched_coded_output) != 3'd0;
  assign circular_ram_word_address = {sent_address, circular_read_bank};
  assign circular_read_ready = coded_skid_empty;
  assign coded_skid_valid = circular_out_valid || !coded_skid_empty;
  assign coded_skid_data = coded_skid_empty ? circular_ram_word : coded_skid_held_data;
  assign coded_skid_ready = coded_ready || !coded_valid;

  always @(posedge clk) begin
    if (rst) begin
      block_valid <= 1'b0;
      crc_job_taken <= 1'b0;
      earlier_bits <= 6'd0;
      block_used <= 7'd0;
      block_crowded <= 1'b0;
      block_tail <= 7'd0;
      block_stored_valid <= 1'b0;
      block_read_busy <= 1'b0;
      block_read_done <= 1'b1;
      block_head <= 7'd0;
      block_ahead <= 7'd1;
      block_out_valid <= 1'b0;
      replayed_skid_empty <= 1'b1;
      replayed_valid <= 1'b0;
      begun <= 1'b0;
      state <= 6'd0;
      step_skid_empty <= 1'b1;
      step_valid <= 1'b0;
      order_job_taken <= 1'b0;
      order_waiting1_valid <= 1'b0;
      order_waiting2_valid <= 1'b0;
      steps <= 7'd0;
      word_filled <= 2'd0;
      word_write_bank <= 1'b0;
      word_read_bank <= 1'b0;
      word_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      sent_job_taken <= 1'b0;
      sent_waiting1_valid <= 1'b0;
      sent_waiting2_valid <= 1'b0;
      measured_valid <= 1'b0;
      circle_busy <= 1'b0;
      circle_done <= 1'b1;
      sent_skid_empty <= 1'b1;
      sent_valid <= 1'b0;
      circular_filled <= 2'd0;
      circular_write_bank <= 1'b0;
      circular_read_bank <= 1'b0;
      circular_out_valid <= 1'b0;
      coded_skid_empty <= 1'b1;
      coded_valid <= 1'b0;
    end else begin
      block_valid <= block_valid ? !block_ready :
          (field_job_valid && !coder_job_taken && !block_job_taken && !field_job_is_short && !field_job_bad);
      crc_job_taken <= block_valid && (crc_job_taken || crc_job_ready) && !block_ready;
      if (crc_checked_valid && crc_checked_ready) earlier_bits <= {crc_checked_data, earlier_bits[5:1]};
      block_used <= block_tail - block_head;
      block_crowded <= block_used[6:2] >= 5'd31;
      if (crc_checked_valid && crc_checked_ready) block_tail <= block_tail + 7'd1;
      block_stored_valid <= block_stored_valid ? !block_stored_ready :
          (crc_checked_valid && crc_checked_last && !block_crowded);
      if (block_read_moves) begin
        if (block_read_done) begin
          block_read_busy <= block_stored_valid;
          block_read_done <= !block_stored_valid;
        end else begin
          block_read_done <= block_ahead == block_read_job_end;
        end
      end
      if (block_read_busy && block_read_ready) begin
        block_head <= block_ahead;
        block_ahead <= block_ahead + 7'd1;
      end
      if (block_read_ready) block_out_valid <= block_read_busy;
      replayed_skid_empty <= replayed_skid_ready || !replayed_skid_valid;
      if (replayed_skid_ready) replayed_valid <= replayed_skid_valid;
      if (replayed_valid && replayed_ready) begun <= !replayed_last;
      if (replayed_valid && replayed_ready) state <= window[6:1];
      step_skid_empty <= step_skid_ready || !step_skid_valid;
      if (step_skid_ready) step_valid <= step_skid_valid;
      order_job_taken <= block_valid && (order_job_taken || order_job_ready) && !block_ready;
      order_waiting1_valid <= order_waiting1_valid ? !order_waiting1_ready : (block_valid && !order_job_taken);
      order_waiting2_valid <= order_waiting2_valid ? !order_waiting2_ready : order_waiting1_valid;
      if (step_valid && step_ready) steps <= !step_last ? (steps + 7'd1) : 7'd0;
      if (word_stored && !word_freed) begin
        word_filled <= {word_filled[0], 1'b1};
      end else if (word_freed && !word_stored) begin
        word_filled <= {1'b0, word_filled[1]};
      end
      if (word_stored) word_write_bank <= !word_write_bank;
      if (word_freed) word_read_bank <= !word_read_bank;
      if (word_read_ready) word_out_valid <= buffer_order_cell_valid && word_filled[0];
      if (word_read_ready) fetched_valid <= word_out_valid;
      sent_job_taken <= block_valid && (sent_job_taken || sent_job_ready) && !block_ready;
      sent_waiting1_valid <= sent_waiting1_valid ? !sent_waiting1_ready : (block_valid && !sent_job_taken);
      sent_waiting2_valid <= sent_waiting2_valid ? !sent_waiting2_ready : sent_waiting1_valid;
      measured_valid <= measured_valid ? !measured_ready : sent_waiting2_valid;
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
      if (circular_stored && !circular_freed) begin
        circular_filled <= {circular_filled[0], 1'b1};
      end else if (circular_freed && !circular_stored) begin
        circular_filled <= {1'b0, circular_filled[1]};
      end
      if (circular_stored) circular_write_bank <= !circular_write_bank;
      if (circular_freed) circular_read_bank <= !circular_read_bank;
      if (circular_read_ready) circular_out_valid <= sent_valid && circular_filled[0];
      coded_skid_empty <= coded_skid_ready || !coded_skid_valid;
      if (coded_skid_ready) coded_valid <= coded_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!block_valid) begin
      block_block_bits <= field_job_block_bits;
      block_block_length <= field_job_block_length;
      block_message_top <= field_job_message_top;
    end
    if (!block_stored_valid) begin
      block_stored_start_state <= {crc_checked_data, earlier_bits[5:1]};
      block_stored_end <= block_tail;
    end
    if (block_stored_ready) begin
      block_read_job_start_state <= block_stored_start_state;
      block_read_job_end <= block_stored_end;
    end
    if (block_read_ready) begin
      block_out_last <= block_read_done;
      block_out_start_state <= block_read_job_start_state;
    end
    if (replayed_skid_empty) begin
      replayed_skid_held_data <= block_word;
      replayed_skid_held_last <= block_out_last;
      replayed_skid_held_start_state <= block_out_start_state;
    end
    if (replayed_skid_ready) begin
      replayed_data <= replayed_skid_data;
      replayed_last <= replayed_skid_last;
      replayed_start_state <= replayed_skid_start_state;
    end
    if (step_skid_empty) begin
      step_skid_held_data <= step_skid_held_data_term;
      step_skid_held_last <= replayed_last;
    end
    if (step_skid_ready) begin
      step_data <= step_skid_data;
      step_last <= step_skid_last;
    end
    if (!order_waiting1_valid) order_waiting1_block_bits <= block_block_bits;
    if (!order_waiting2_valid) order_waiting2_block_bits <= order_waiting1_block_bits;
    if (word_read_ready) begin
      word_out_last <= buffer_order_cell_last;
      word_out_coded_output <= buffer_order_cell_coded_output;
      word_out_occupied <= buffer_order_cell_occupied;
      word_out_buffer_place <= buffer_order_cell_buffer_place;
    end
    if (word_read_ready) begin
      fetched_last <= word_out_last;
      fetched_coded_output <= word_out_coded_output;
      fetched_occupied <= word_out_occupied;
      fetched_buffer_place <= word_out_buffer_place;
      fetched_data <= word_ram_word;
    end
    if (!sent_waiting1_valid) begin
      sent_waiting1_block_bits <= block_block_bits;
      sent_waiting1_block_length <= block_block_length;
    end
    if (!sent_waiting2_valid) begin
      sent_waiting2_block_bits <= sent_waiting1_block_bits;
      sent_waiting2_block_length <= sent_waiting1_block_length;
    end
    if (!measured_valid) begin
      measured_block_length <= sent_waiting2_block_length;
      measured_top_place <= {1'b0, sent_waiting2_block_bits} + {sent_waiting2_block_bits, 1'b0} - 8'd1;
    end
    if (measured_ready) circle_job_top_place <= measured_top_place;
    if (circle_moves) begin
      if (circle_done) begin
        circle_place <= 8'd0;
        circle_left <= measured_block_length;
      end else begin
        circle_place <= (circle_place != circle_job_top_place) ? (circle_place + 8'd1) : 8'd0;
        circle_left <= circle_left - 17'd1;
      end
    end
    if (sent_skid_empty) begin
      sent_skid_held_last <= circle_done;
      sent_skid_held_address <= circle_place;
    end
    if (sent_skid_ready) begin
      sent_last <= sent_skid_last;
      sent_address <= sent_skid_address;
    end
    if (coded_skid_empty) coded_skid_held_data <= circular_ram_word;
    if (coded_skid_ready) coded_data <= coded_skid_data;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_ram [0:127];

  always @(posedge clk) begin
    if (block_ram_write_enable) block_ram[block_tail] <= crc_checked_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_word <= block_ram[block_head];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [2:0] word_ram [0:143];

  always @(posedge clk) begin
    if (word_ram_write_enable) word_ram[word_ram_write_address] <= step_data;
  end

  always @(posedge clk) begin
    if (word_read_ready) word_ram_word <= word_ram[word_ram_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] circular_ram [0:431];

  always @(posedge clk) begin
    if (circular_ram_write_enable) circular_ram[circular_ram_write_address] <= circular_ram_write_data;
  end

  always @(posedge clk) begin
    if (circular_read_ready) circular_ram_word <= circular_ram[circular_ram_word_address];
  end

  wire [2:0] unused_bits = {block_used[1:0], earlier_bits[0]};
endmodule

// Pads the message, and appends its CRC.
// Described in CrcRegister.java, BlockSlots.java.
module harqgen_lte_ulsch_mux_fields_encoder_crc (
  input  wire       clk,
  input  wire       rst,
  // fitter_fitted_*
  input  wire       fitter_fitted_valid,
  input  wire       fitter_fitted_is_short,
  input  wire       fitter_fitted_illegal_settings,
  input  wire       fitter_fitted_data,
  // block_bits_*
  input  wire       block_bits_taken,
  // block_bit_*
  output wire       block_bit_ready,
  // block_*
  input  wire       block_valid,
  input  wire [6:0] block_block_bits,
  input  wire [6:0] block_message_top,
  // crc_job_*
  input  wire       crc_job_taken,
  output wire       crc_job_ready,
  // checked_*
  output reg        checked_valid,
  input  wire       checked_ready,
  output reg        checked_last,
  output reg        checked_data
);

  reg        slots_busy;
  reg        slots_done;
  wire       slots_ready;
  wire       slots_moves;
  reg  [6:0] slots_job_message_top;
  reg  [6:0] slots_slot;
  reg  [6:0] slots_later;
  reg        slots_past_message;
  reg        slot_valid;
  wire       slot_ready;
  reg        slot_last;
  reg        slot_in_message;
  reg        slot_in_crc;
  wire       filled_ready;
  reg  [7:0] remainder;
  wire       checked_bit;
  reg        checked_skid_empty;
  wire       checked_skid_valid;
  wire       checked_skid_ready;
  reg        checked_skid_held_last;
  reg        checked_skid_held_data;
  wire       checked_skid_last;
  wire       checked_skid_data;
  wire       slot_ready_term;

  assign slots_moves = slots_ready || !slots_busy;
  assign crc_job_ready = slots_moves && slots_done;
  assign slots_ready = slot_ready || !slot_valid;
  assign slot_ready_term = !slot_in_message ||
      (fitter_fitted_valid && !block_bits_taken && !fitter_fitted_is_short && !fitter_fitted_illegal_settings);
  assign slot_ready = filled_ready && slot_ready_term;
  assign block_bit_ready = filled_ready && slot_valid && slot_in_message;
  assign checked_bit = slot_in_crc ? remainder[7] : (fitter_fitted_data && slot_in_message);
  assign filled_ready = checked_skid_empty;
  assign checked_skid_valid = (slot_valid && slot_ready_term) || !checked_skid_empty;
  assign checked_skid_last = checked_skid_empty ? slot_last : checked_skid_held_last;
  assign checked_skid_data = checked_skid_empty ? checked_bit : checked_skid_held_data;
  assign checked_skid_ready = checked_ready || !checked_valid;

  always @(posedge clk) begin
    if (rst) begin
      slots_busy <= 1'b0;
      slots_done <= 1'b1;
      slot_valid <= 1'b0;
      remainder <= 8'd0;
      checked_skid_empty <= 1'b1;
      checked_valid <= 1'b0;
    end else begin
      if (slots_moves) begin
        if (slots_done) begin
          slots_busy <= block_valid && !crc_job_taken;
          slots_done <= !(block_valid && !crc_job_taken);
        end else begin
          slots_done <= slots_later == 7'd1;
        end
      end
      if (slots_ready) slot_valid <= slots_busy;
      if (slot_valid && slot_ready_term && filled_ready) begin
        remainder <= slot_last ? 8'd0 : ({remainder[6:0], 1'b0} ^ ((remainder[7] ^ checked_bit) ? 8'd155 : 8'd0));
      end
      checked_skid_empty <= checked_skid_ready || !checked_skid_valid;
      if (checked_skid_ready) checked_valid <= checked_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (crc_job_ready) slots_job_message_top <= block_message_top;
    if (slots_moves) begin
      if (slots_done) begin
        slots_slot <= 7'd0;
        slots_later <= block_block_bits - 7'd1;
        slots_past_message <= 1'b0;
      end else begin
        slots_slot <= slots_slot + 7'd1;
        slots_later <= slots_later - 7'd1;
        slots_past_message <= slots_past_message || (slots_slot == slots_job_message_top);
      end
    end
    if (slots_ready) begin
      slot_last <= slots_done;
      slot_in_message <= !slots_past_message;
      slot_in_crc <= slots_later < 7'd8;
    end
    if (checked_skid_empty) begin
      checked_skid_held_last <= slot_last;
      checked_skid_held_data <= checked_bit;
    end
    if (checked_skid_ready) begin
      checked_last <= checked_skid_last;
      checked_data <= checked_skid_data;
    end
  end
endmodule

// Lists the coded bits in the order of the circular buffer.
// Described in BufferOrder.java.
module harqgen_lte_ulsch_mux_fields_encoder_buffer_order (
  input  wire       clk,
  input  wire       rst,
  // order_waiting2_*
  input  wire       order_waiting2_valid,
  output wire       order_waiting2_ready,
  input  wire [6:0] order_waiting2_block_bits,
  // cell_*
  output reg        cell_valid,
  input  wire       cell_ready,
  output reg        cell_last,
  output reg  [6:0] cell_coded_step,
  output reg  [2:0] cell_coded_output,
  output reg        cell_occupied,
  output reg  [7:0] cell_buffer_place
);

  reg        columns_busy;
  reg        columns_done;
  wire       columns_ready;
  wire       columns_moves;
  reg  [6:0] columns_job_block_bits;
  reg  [6:0] columns_next;
  reg  [6:0] columns_column_turn;
  reg        column_valid;
  wire       column_ready;
  reg  [6:0] column_block_bits;
  reg        column_last;
  reg  [4:0] column_coded_step;
  reg  [2:0] column_coded_output;
  reg        sized_skid_empty;
  wire       sized_skid_valid;
  wire       sized_skid_ready;
  reg        sized_skid_held_last;
  reg  [4:0] sized_skid_held_coded_step;
  reg  [2:0] sized_skid_held_coded_output;
  reg        sized_skid_held_occupied;
  reg  [2:0] sized_skid_held_later_rows;
  wire       sized_skid_last;
  wire [4:0] sized_skid_coded_step;
  wire [2:0] sized_skid_coded_output;
  wire       sized_skid_occupied;
  wire [2:0] sized_skid_later_rows;
  reg        sized_valid;
  wire       sized_ready;
  reg        sized_last;
  reg  [4:0] sized_coded_step;
  reg  [2:0] sized_coded_output;
  reg        sized_occupied;
  reg  [2:0] sized_later_rows;
  reg  [2:0] row_number;
  wire       row_number_is_final;
  wire       row_number_ready;
  reg  [7:0] occupied_cells;
  reg        cell_skid_empty;
  wire       cell_skid_valid;
  wire       cell_skid_ready;
  reg        cell_skid_held_last;
  reg  [6:0] cell_skid_held_coded_step;
  reg  [2:0] cell_skid_held_coded_output;
  reg        cell_skid_held_occupied;
  reg  [7:0] cell_skid_held_buffer_place;
  wire       cell_skid_last;
  wire [6:0] cell_skid_coded_step;
  wire [2:0] cell_skid_coded_output;
  wire       cell_skid_occupied;
  wire [7:0] cell_skid_buffer_place;
  wire [7:0] sized_skid_held_occupied_sum;

  assign columns_moves = columns_ready || !columns_busy;
  assign order_waiting2_ready = columns_moves && columns_done;
  assign columns_ready = column_ready || !column_valid;
  assign column_ready = sized_skid_empty;
  assign sized_skid_valid = column_valid || !sized_skid_empty;
  assign sized_skid_held_occupied_sum = {1'b0, column_block_bits} + ~{3'd0, column_coded_step};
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
          columns_busy <= order_waiting2_valid;
          columns_done <= !order_waiting2_valid;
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
    if (order_waiting2_ready) columns_job_block_bits <= order_waiting2_block_bits;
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
      column_last <= columns_done;
      column_coded_step <= {columns_column_turn[0], columns_column_turn[1], columns_column_turn[2],
          columns_column_turn[3], !columns_column_turn[4]} + columns_job_block_bits[4:0];
      column_coded_output <= {(columns_column_turn[6:5] == 2'd2), (columns_column_turn[6:5] == 2'd1),
          (columns_column_turn[6:5] == 2'd0)};
    end
    if (sized_skid_empty) begin
      sized_skid_held_last <= column_last;
      sized_skid_held_coded_step <= column_coded_step;
      sized_skid_held_coded_output <= column_coded_output;
      sized_skid_held_occupied <= !sized_skid_held_occupied_sum[7];
      sized_skid_held_later_rows <= !sized_skid_held_occupied_sum[7] ? sized_skid_held_occupied_sum[7:5] : 3'd0;
    end
    if (sized_skid_ready) begin
      sized_last <= sized_skid_last;
      sized_coded_step <= sized_skid_coded_step;
      sized_coded_output <= sized_skid_coded_output;
      sized_occupied <= sized_skid_occupied;
      sized_later_rows <= sized_skid_later_rows;
    end
    if (cell_skid_empty) begin
      cell_skid_held_last <= sized_last && row_number_is_final;
      cell_skid_held_coded_step <= {row_number[1:0], sized_coded_step};
      cell_skid_held_coded_output <= sized_coded_output;
      cell_skid_held_occupied <= sized_occupied;
      cell_skid_held_buffer_place <= occupied_cells;
    end
    if (cell_skid_ready) begin
      cell_last <= cell_skid_last;
      cell_coded_step <= cell_skid_coded_step;
      cell_coded_output <= cell_skid_coded_output;
      cell_occupied <= cell_skid_occupied;
      cell_buffer_place <= cell_skid_buffer_place;
    end
  end

  wire [4:0] unused_bits = sized_skid_held_occupied_sum[4:0];
endmodule

// Lists the cells of each field, and of the data.
// Described in GridWalks.java, FieldJobs.java.
module harqgen_lte_ulsch_mux_rows (
  input  wire        clk,
  input  wire        rst,
  // planner_planned_*
  input  wire        planner_planned_valid,
  input  wire [6:0]  planner_planned_cqi_bits,
  input  wire [3:0]  planner_planned_ri_bits,
  input  wire [3:0]  planner_planned_ack_bits,
  input  wire [13:0] planner_planned_top_cell,
  input  wire [10:0] planner_planned_top_row,
  input  wire [3:0]  planner_planned_columns,
  input  wire [13:0] planner_planned_symbols_of_cqi,
  input  wire [12:0] planner_planned_symbols_of_ri,
  input  wire [12:0] planner_planned_symbols_of_ack,
  // fill_job_*
  input  wire        fill_job_taken,
  output wire        fill_job_ready,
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
  assign turn_field_number_term = planner_planned_valid && !fill_job_taken && !turn_job_taken;

  always @(*) begin
    case (turn_field_number)
      2'd0: turn_field_number_ready_choice = {3'd0, planner_planned_ri_bits};
      2'd1: turn_field_number_ready_choice = {3'd0, planner_planned_ack_bits};
      default: turn_field_number_ready_choice = planner_planned_cqi_bits;
    endcase
  end

  assign turn_field_number_ready_term = (turn_field_number == 2'd2) || (turn_field_number_ready_choice != 7'd0);
  assign turn_field_number_ready = !turn_field_number_ready_term || choice_ready;
  assign choice_ready = !chosen_valid;
  assign bottom_field_number_is_final = bottom_field_number == 2'd2;
  assign bottom_job_ready = bottom_field_number_ready && bottom_field_number_is_final;
  assign bottom_field_number_term = planner_planned_valid && !fill_job_taken && !bottom_job_taken;

  always @(*) begin
    case (bottom_field_number)
      2'd0: bottom_field_number_ready_choice = {3'd0, planner_planned_ri_bits};
      2'd1: bottom_field_number_ready_choice = {3'd0, planner_planned_ack_bits};
      default: bottom_field_number_ready_choice = planner_planned_cqi_bits;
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
  assign fill_job_ready = (turn_job_taken || turn_job_ready) && (bottom_job_taken || bottom_job_ready) &&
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
      turn_job_taken <= planner_planned_valid && !fill_job_taken && (turn_job_taken || turn_job_ready) &&
          !fill_job_ready;
      if (turn_field_number_term && turn_field_number_ready) begin
        turn_field_number <= !turn_field_number_is_final ? (turn_field_number + 2'd1) : 2'd0;
      end
      chosen_valid <= chosen_valid ? !chosen_ready : (turn_field_number_term && turn_field_number_ready_term);
      bottom_job_taken <= planner_planned_valid && !fill_job_taken && (bottom_job_taken || bottom_job_ready) &&
          !fill_job_ready;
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
      row_job_taken <= planner_planned_valid && !fill_job_taken && (row_job_taken || row_job_ready) && !fill_job_ready;
      row_waiting_valid <= row_waiting_valid ? !row_waiting_ready :
          (planner_planned_valid && !fill_job_taken && !row_job_taken);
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
      bottom_waiting_top_cell <= planner_planned_top_cell;
      bottom_waiting_columns <= planner_planned_columns;
      bottom_waiting_field_number <= bottom_field_number;
      case (bottom_field_number)
        2'd0: bottom_waiting_field_symbols <= {1'b0, planner_planned_symbols_of_ri};
        2'd1: bottom_waiting_field_symbols <= {1'b0, planner_planned_symbols_of_ack};
        default: bottom_waiting_field_symbols <= planner_planned_symbols_of_cqi;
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
      row_waiting_top_cell <= planner_planned_top_cell;
      row_waiting_top_row <= planner_planned_top_row;
      row_waiting_columns <= planner_planned_columns;
      row_waiting_symbols_of_cqi <= planner_planned_symbols_of_cqi;
      row_waiting_symbols_of_ri <= planner_planned_symbols_of_ri;
      row_waiting_symbols_of_ack <= planner_planned_symbols_of_ack;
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

// Lists the cells as they are sent.
// Described in GridWalks.java, GoldScrambler.java.
module harqgen_lte_ulsch_mux_columns (
  input  wire        clk,
  input  wire        rst,
  // send_waiting_*
  input  wire        send_waiting_valid,
  output wire        send_waiting_ready,
  input  wire [1:0]  send_waiting_mod,
  input  wire        send_waiting_scramble,
  input  wire [30:0] send_waiting_c_init,
  input  wire [3:0]  send_waiting_ri_bits,
  input  wire [3:0]  send_waiting_ack_bits,
  input  wire        send_waiting_bad,
  input  wire [13:0] send_waiting_top_cell,
  input  wire [10:0] send_waiting_top_row,
  input  wire [3:0]  send_waiting_columns,
  input  wire [12:0] send_waiting_symbols_of_ri,
  input  wire [12:0] send_waiting_symbols_of_ack,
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
  wire        marked_skid_held_has_x_term;
  wire        marked_skid_held_has_y_term;
  wire [61:0] scrambler_gold_term;
  wire [61:0] scrambler_gold_term_2;
  wire [61:0] scrambler_gold_term_3;
  reg  [5:0]  slot_skid_held_sequence_choice;

  assign down_moves = down_ready || !down_busy;
  assign column_job_ready = down_moves && down_done;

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
  assign send_waiting_ready = (column_job_taken || column_job_ready) && (gold_job_taken || gold_job_ready);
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
      column_job_taken <= send_waiting_valid && (column_job_taken || column_job_ready) && !send_waiting_ready;
      if (down_moves) begin
        if (down_done) begin
          down_busy <= send_waiting_valid && !column_job_taken;
          down_done <= !(send_waiting_valid && !column_job_taken);
        end else begin
          down_done <= down_later == 14'd1;
        end
      end
      if (down_ready) looked_up_valid <= down_busy;
      if (down_ready) classified_valid <= looked_up_valid;
      marked_skid_empty <= marked_skid_ready || !marked_skid_valid;
      if (marked_skid_ready) marked_valid <= marked_skid_valid;
      gold_job_taken <= send_waiting_valid && (gold_job_taken || gold_job_ready) && !send_waiting_ready;
      gold_waiting_valid <= gold_waiting_valid ? !gold_waiting_ready : (send_waiting_valid && !gold_job_taken);
      scrambler_loaded <= scrambler_loaded ? !(marked_valid && scrambler_loaded && scrambler_sequenced_ready &&
          marked_last) : gold_waiting_valid;
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (column_job_ready) begin
      down_job_mod <= send_waiting_mod;
      down_job_ri_bits <= send_waiting_ri_bits;
      down_job_ack_bits <= send_waiting_ack_bits;
      down_job_bad <= send_waiting_bad;
      down_job_top_row <= send_waiting_top_row;
      down_job_columns <= send_waiting_columns;
      down_job_symbols_of_ri <= send_waiting_symbols_of_ri;
      down_job_symbols_of_ack <= send_waiting_symbols_of_ack;
    end
    if (down_moves) begin
      if (down_done) begin
        down_place <= 14'd0;
        down_column <= 4'd0;
        down_height <= send_waiting_top_row;
        down_later <= send_waiting_top_cell;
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
      gold_waiting_mod <= send_waiting_mod;
      gold_waiting_scramble <= send_waiting_scramble;
      gold_waiting_c_init <= send_waiting_c_init;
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

// verilator lint_restore
