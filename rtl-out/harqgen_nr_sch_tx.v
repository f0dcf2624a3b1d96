// Module harqgen_nr_sch_tx: 5G NR shared channel transmitter, from a transport block to symbols
//
// Generated; do not edit. To make it again:
//   harqgen generate nr-sch-tx -o .
//
// The transmitter of 5G NR's shared channel, downlink or uplink: a transport block goes in, and the symbols of one
// transmission come out. The steps: the block's CRC, segmentation, each code block's CRC, LDPC encoding, rate
// matching, joining, scrambling and, with output=iq, mapping. Symbol i belongs to layer i mod layers. To
// retransmit, send the block again with the same bg and nref, and another rv.
//
// The core never holds the whole transport block. Each code block passes through four steps, and different blocks
// are in different steps at once, also across frames, so the slowest step sets the rate. The encoder sees a code
// word as columns of Zc bits, each in m words of P bits; P is the largest divisor of Zc within lanes. Around it, a
// block moves W bits a clock: 8 times beat-symbols.
//
// | step | does | clocks for a code block |
// | --- | --- | --- |
// | Loading | Adds the CRCs and the fillers, and fills one of the encoder's two buffers | m * ceil(P / W) for each of the 22 or 10 information columns |
// | Encoding | Works out only the columns that will be sent | m for each information column, and for each entry in the graph's rows that it uses |
// | Storing | Writes those columns, without the fillers, to one of two circular buffers | m * ceil(P / W) for each of them |
// | Sending | Selects, interleaves and scrambles | One for each beat-symbols symbols, or 1.25 with 1024QAM |
//
// The columns that will be sent run from the start of the rv, for the block's share of length, round a buffer that
// nref may shorten. Each parity column after the first four has a row of the graph to itself, which is skipped
// unless the column is among them. So a high code rate is quick, and with fewer lanes a low one may still keep up
// with its symbols.
//
// With beat-symbols=2 an output beat may hold symbols of two code blocks, and only a frame's last may hold one
// alone. The bits of a beat's symbols follow each other with no gap, so the second of QPSK starts at bit 2. A
// buffer that nref cuts to fewer than 16 bits then takes 255 clocks more to store.
//
// The settings are what a scheduler knows; the core works out the code blocks, Zc, the fillers and each block's
// share of length. A frame is refused if a and its CRC do not make equal code blocks of whole bytes, which every
// size of TS 38.214 does; if they need a Zc above max-zc; or if length is not whole symbols on every layer, or
// gives some code block none. Symbols leave before the input has ended, so a misplaced tlast shows only on the
// last of them.
//
// The results match those of srsRAN 4G, MATLAB's 5G Toolbox, Sionna and python_5gtoolbox. nr-ulsch-mux adds the
// uplink's control bits.
//
// With cbg=1 the code blocks are dealt in order to groups code block groups, or to as many as there are blocks,
// the longer groups first. Group g is sent if bit g of cbgti is 1; in the DCI, group 0 is the *highest* bit. The
// blocks that are sent share all of length, and a frame that sends none is refused. The whole transport block goes
// in all the same.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter     meaning
//   max-zc        The largest lifting size: 2 to 384. Default: 384.
//   max-a         The largest transport block: 8 to 1573768. Default: 1277992.
//   extra-mods    Further values of mod, for 5G NR: none, or a comma list from 1024qam, pi2bpsk. Default: none.
//   cbg           1 adds the settings of code block groups: 0, 1. Default: 0.
//   lanes         The most bits that the encoder works on in a clock: 1 to 128. Default: 32.
//   beat-symbols  Symbols in an output beat, and bytes in an input beat: 1 to 2. Default: 1.
//   output        Each symbol's bits, or its I and Q with the 3gpp labelling: bits, iq. Default: bits.
//   iq-bits       0 for odd integers; otherwise the mean power is 1, with 1.0 as 2^(iq-bits - 2): 0, 8, 9, 10, 11,
//                 12, 13, 14, 15, 16. Default: 0.
//
// Settings
//   setting   default        meaning
//   bg        required       The base graph: 1, 2.
//   mod       qpsk           The modulation: qpsk, 16qam, 64qam, 256qam.
//   layers    1              The layers that carry the block: 1 to 4.
//   length    required       G, the bits of the transmission: 1 to 2097151.
//   rv        0              The redundancy version: 0 to 3.
//   nref      0              The most places of a code block's circular buffer; 0 for all: 0 to 2097151.
//   scramble  0              1 to scramble with the Gold sequence: 0, 1.
//   c-init    0              The sequence's seed: 0 to 2147483647.
//   a         from the data  Bits in the transport block: 8 to 1277992.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         104   see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         8     see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        8     see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        5     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits      holds
//   s_axis_cfg_tdata  [0]       bg: 0=1, 1=2
//   s_axis_cfg_tdata  [2:1]     mod: 0=qpsk, 1=16qam, 2=64qam, 3=256qam
//   s_axis_cfg_tdata  [5:3]     layers: 1 to 4
//   s_axis_cfg_tdata  [26:6]    length: 1 to 2097151
//   s_axis_cfg_tdata  [28:27]   rv: 0 to 3
//   s_axis_cfg_tdata  [49:29]   nref: 0 to 2097151
//   s_axis_cfg_tdata  [50]      scramble: 0, 1
//   s_axis_cfg_tdata  [81:51]   c-init: 0 to 2147483647
//   s_axis_cfg_tdata  [102:82]  a: 8 to 1277992
//   s_axis_tdata      [7:0]     in: 8 bits, the earliest lowest
//   m_axis_tdata      [7:0]     out: one symbol, the earliest lowest
//   m_axis_tuser      [0]       1 on the last beat of a refused frame
//   m_axis_tuser      [4:1]     the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     for each code block, the longest of its four steps plus 70; at least 160. This is for equal frames
//            back to back, with no gaps or stalls.
//   latency  loading, encoding and storing one code block, plus 400; with cbg=1, also loading those that are
//            skipped before it. This is from the first input beat to the first output beat, in an idle core that
//            is offered settings and data together, with no gaps. Back to back, a frame also waits for those
//            before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in NrRateMatcher.java, NrSchTransmitter.java, NrSchTxCore.java, Variant.java.
module harqgen_nr_sch_tx (
  input  wire         clk,
  input  wire         rst,
  input  wire         s_axis_cfg_tvalid,
  output wire         s_axis_cfg_tready,
  input  wire [103:0] s_axis_cfg_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire [7:0]   s_axis_tdata,
  input  wire         s_axis_tlast,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire [7:0]   m_axis_tdata,
  output wire         m_axis_tlast,
  output wire [4:0]   m_axis_tuser,
  output wire         error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg         cfg_bg;
  reg  [1:0]  cfg_mod;
  reg  [2:0]  cfg_layers;
  reg  [20:0] cfg_length;
  reg  [1:0]  cfg_rv;
  reg  [20:0] cfg_nref;
  reg         cfg_scramble;
  reg  [30:0] cfg_c_init;
  reg  [20:0] cfg_a;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [7:0]  in_held_data;
  reg         in_held_last;
  wire [7:0]  in_data;
  wire        in_last;
  wire        planner_plan_short_crc;
  wire        planner_plan_several;
  wire [10:0] planner_plan_block_bytes;
  wire [8:0]  planner_plan_zc;
  wire [14:0] planner_plan_coded_bits;
  wire [14:0] planner_plan_information;
  wire [14:0] planner_plan_filler;
  wire [14:0] planner_plan_filler_start;
  wire [14:0] planner_plan_ncb;
  wire [14:0] planner_plan_filler_end;
  wire [14:0] planner_plan_stored;
  wire [25:0] planner_plan_short;
  wire [20:0] planner_plan_long;
  wire [8:0]  planner_plan_last_block;
  wire [8:0]  planner_plan_last_short;
  wire        planner_plan_bad_known;
  wire        planner_plan_bad;
  wire        planner_plan_ready;
  reg         coding_frame_taken;
  wire        coding_frame_ready;
  reg         scrambling_frame_taken;
  wire        scrambling_frame_ready;
  wire        block_planner_planned_bg;
  wire [1:0]  block_planner_planned_mod;
  wire        block_planner_planned_bad;
  wire        block_planner_planned_which_crc;
  wire        block_planner_planned_several;
  wire [10:0] block_planner_planned_block_bytes;
  wire [8:0]  block_planner_planned_zc;
  wire [14:0] block_planner_planned_filler_start;
  wire [14:0] block_planner_planned_filler;
  wire [14:0] block_planner_planned_information_bits;
  wire [14:0] block_planner_planned_stored;
  wire [14:0] block_planner_planned_filler_end;
  wire [4:0]  block_planner_planned_top_lane;
  wire        block_planner_planned_last;
  wire        block_planner_planned_final_block;
  wire [14:0] block_planner_planned_first;
  wire [14:0] block_planner_planned_k0;
  wire [5:0]  block_planner_planned_k0_column;
  wire [14:0] block_planner_planned_step;
  wire [15:0] block_planner_planned_step_less_period;
  wire [15:0] block_planner_planned_round_less_period;
  wire [2:0]  block_planner_planned_last_part;
  wire [2:0]  block_planner_planned_last_symbol;
  wire [17:0] block_planner_planned_rounds;
  wire [6:0]  block_planner_columns_limit_quotient;
  wire        block_planner_columns_from_k0;
  wire        block_planner_columns_last_column_known;
  wire [6:0]  block_planner_columns_last_column;
  wire        block_planner_columns_ready;
  reg         cut_job_taken;
  wire        cut_job_ready;
  reg         word_job_taken;
  wire        word_job_ready;
  reg         code_job_taken;
  wire        code_job_ready;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  wire        cutter_cut_valid;
  wire        cutter_cut_ready;
  wire        cutter_cut_bad;
  wire        cutter_cut_last;
  wire [7:0]  cutter_cut_data;
  wire        gearbox_words_valid;
  wire        gearbox_words_ready;
  wire        gearbox_words_last;
  wire        gearbox_words_bad;
  wire [7:0]  gearbox_word_piece0;
  wire [7:0]  gearbox_word_piece1;
  wire [7:0]  gearbox_word_piece2;
  wire [7:0]  gearbox_word_piece3;
  wire        encoder_encoded_valid;
  wire        encoder_encoded_ready;
  wire [31:0] encoder_encoded_data;
  wire [6:0]  encoder_encoded_column;
  wire        encoder_encoded_last;
  wire        encoder_encoded_bad;
  wire [6:0]  encoder_encoded_first_column;
  reg  [9:0]  column_queue_head;
  reg  [9:0]  column_queue_tail;
  wire        column_queue_read_ready;
  reg  [34:0] column_queue_word;
  reg         column_queue_out_valid;
  wire        column_queue_out_ready;
  reg         queued_valid;
  wire        queued_ready;
  reg  [31:0] queued_data;
  reg         queued_last;
  reg         queued_bad;
  reg         queued_in_first_column;
  wire        packing_out_valid;
  wire        packing_out_ready;
  wire        packing_out_bad;
  wire        packing_out_last;
  wire [7:0]  packing_out_data;
  wire [14:0] packing_out_place;
  wire [7:0]  packing_out_enables;
  wire [11:0] packing_out_next_word;
  wire [7:0]  packing_out_later;
  wire        selection_out_valid;
  wire        selection_out_ready;
  wire [1:0]  selection_out_mod;
  wire        selection_out_bad;
  wire        selection_out_last;
  wire        selection_out_final_block;
  wire [2:0]  selection_out_last_symbol;
  wire [2:0]  selection_out_part;
  wire        selection_out_final_part;
  wire [14:0] selection_out_place;
  wire [11:0] selection_out_next_word;
  wire [7:0]  selection_out_later;
  reg  [1:0]  buffer_filled;
  wire        buffer_read_ready;
  wire        buffer_stored;
  wire        buffer_freed;
  reg         buffer_write_bank;
  reg         buffer_read_bank;
  reg         buffer_bank0_word;
  reg         buffer_bank1_word;
  reg         buffer_bank2_word;
  reg         buffer_bank3_word;
  reg         buffer_bank4_word;
  reg         buffer_bank5_word;
  reg         buffer_bank6_word;
  reg         buffer_bank7_word;
  reg         buffer_refused0;
  reg         buffer_refused1;
  reg         buffer_out_valid;
  reg  [1:0]  buffer_out_mod;
  reg         buffer_out_bad;
  reg         buffer_out_last;
  reg         buffer_out_final_block;
  reg  [2:0]  buffer_out_last_symbol;
  reg  [2:0]  buffer_out_part;
  reg         buffer_out_final_part;
  reg  [14:0] buffer_out_place;
  reg         fetched_valid;
  reg  [1:0]  fetched_mod;
  reg         fetched_bad;
  reg         fetched_last;
  reg         fetched_final_block;
  reg  [2:0]  fetched_last_symbol;
  reg  [2:0]  fetched_part;
  reg         fetched_final_part;
  reg  [14:0] fetched_place;
  reg  [7:0]  fetched_data;
  wire [15:0] turned;
  reg         part_skid_empty;
  wire        part_skid_valid;
  wire        part_skid_ready;
  reg  [1:0]  part_skid_held_mod;
  reg         part_skid_held_bad;
  reg         part_skid_held_last;
  reg         part_skid_held_final_block;
  reg  [2:0]  part_skid_held_last_symbol;
  reg  [2:0]  part_skid_held_part;
  reg         part_skid_held_final_part;
  reg  [7:0]  part_skid_held_data;
  wire [1:0]  part_skid_mod;
  wire        part_skid_bad;
  wire        part_skid_last;
  wire        part_skid_final_block;
  wire [2:0]  part_skid_last_symbol;
  wire [2:0]  part_skid_part;
  wire        part_skid_final_part;
  wire [7:0]  part_skid_data;
  reg         part_valid;
  wire        part_ready;
  reg  [1:0]  part_mod;
  reg         part_bad;
  reg         part_last;
  reg         part_final_block;
  reg  [2:0]  part_last_symbol;
  reg  [2:0]  part_part;
  reg         part_final_part;
  reg  [7:0]  part_data;
  reg         round_valid;
  wire        round_ready;
  reg  [1:0]  round_mod;
  reg         round_bad;
  reg         round_last;
  reg         round_final_block;
  reg  [2:0]  round_last_symbol;
  reg  [7:0]  bits_of_part0;
  reg  [7:0]  bits_of_part1;
  reg  [7:0]  bits_of_part2;
  reg  [7:0]  bits_of_part3;
  reg  [7:0]  bits_of_part4;
  reg  [7:0]  bits_of_part5;
  reg  [7:0]  bits_of_part6;
  reg  [7:0]  bits_of_part7;
  reg         matrix_valid;
  wire        matrix_ready;
  reg         matrix_bad;
  reg         matrix_last;
  reg         matrix_final_block;
  reg  [2:0]  matrix_last_symbol;
  reg  [63:0] matrix_data;
  reg  [3:0]  matrix_count;
  reg  [2:0]  beat;
  wire        beat_is_final;
  wire        beat_ready;
  reg         joined_skid_empty;
  wire        joined_skid_valid;
  wire        joined_skid_ready;
  reg         joined_skid_held_bad;
  reg         joined_skid_held_last;
  reg  [7:0]  joined_skid_held_data;
  reg  [3:0]  joined_skid_held_count;
  wire        joined_skid_bad;
  wire        joined_skid_last;
  wire [7:0]  joined_skid_data;
  wire [3:0]  joined_skid_count;
  reg         joined_valid;
  wire        joined_ready;
  reg         joined_bad;
  reg         joined_last;
  reg  [7:0]  joined_data;
  reg  [3:0]  joined_count;
  wire        scrambler_out_valid;
  wire        scrambler_out_ready;
  wire        scrambler_out_bad;
  wire        scrambler_out_last;
  wire [7:0]  scrambler_out_data;
  wire [3:0]  scrambler_out_count;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [7:0]  out_skid_held_data;
  reg  [3:0]  out_skid_held_count;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [7:0]  out_skid_data;
  wire [3:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [7:0]  out_data;
  reg  [3:0]  out_count;
  reg         refused;
  wire        column_queue_ram_write_enable;
  wire [8:0]  column_queue_ram_write_address;
  wire [34:0] column_queue_ram_write_data;
  wire [8:0]  column_queue_word_address;
  wire        buffer_bank0_write_enable;
  wire [12:0] buffer_bank0_write_address;
  wire        buffer_bank0_write_data;
  wire [12:0] buffer_bank0_word_address;
  wire        buffer_bank1_write_enable;
  wire [12:0] buffer_bank1_write_address;
  wire        buffer_bank1_write_data;
  wire [12:0] buffer_bank1_word_address;
  wire        buffer_bank2_write_enable;
  wire [12:0] buffer_bank2_write_address;
  wire        buffer_bank2_write_data;
  wire [12:0] buffer_bank2_word_address;
  wire        buffer_bank3_write_enable;
  wire [12:0] buffer_bank3_write_address;
  wire        buffer_bank3_write_data;
  wire [12:0] buffer_bank3_word_address;
  wire        buffer_bank4_write_enable;
  wire [12:0] buffer_bank4_write_address;
  wire        buffer_bank4_write_data;
  wire [12:0] buffer_bank4_word_address;
  wire        buffer_bank5_write_enable;
  wire [12:0] buffer_bank5_write_address;
  wire        buffer_bank5_write_data;
  wire [12:0] buffer_bank5_word_address;
  wire        buffer_bank6_write_enable;
  wire [12:0] buffer_bank6_write_address;
  wire        buffer_bank6_write_data;
  wire [12:0] buffer_bank6_word_address;
  wire        buffer_bank7_write_enable;
  wire [12:0] buffer_bank7_write_address;
  wire        buffer_bank7_write_data;
  wire [12:0] buffer_bank7_word_address;
  reg         joined_skid_held_data_choice;
  reg         joined_skid_held_data_choice_2;
  reg         joined_skid_held_data_choice_3;
  reg         joined_skid_held_data_choice_4;
  reg         joined_skid_held_data_choice_5;
  reg         joined_skid_held_data_choice_6;
  reg         joined_skid_held_data_choice_7;
  reg         joined_skid_held_data_choice_8;
  wire [7:0]  joined_skid_held_data_term;

  harqgen_nr_sch_tx_planner planner (
    .clk               (clk),
    .rst               (rst),
    .cfg_valid         (cfg_valid),
    .cfg_ready         (cfg_ready),
    .cfg_bg            (cfg_bg),
    .cfg_mod           (cfg_mod),
    .cfg_layers        (cfg_layers),
    .cfg_length        (cfg_length),
    .cfg_nref          (cfg_nref),
    .cfg_a             (cfg_a),
    .cfg_illegal       (cfg_illegal),
    .plan_short_crc    (planner_plan_short_crc),
    .plan_several      (planner_plan_several),
    .plan_block_bytes  (planner_plan_block_bytes),
    .plan_zc           (planner_plan_zc),
    .plan_coded_bits   (planner_plan_coded_bits),
    .plan_information  (planner_plan_information),
    .plan_filler       (planner_plan_filler),
    .plan_filler_start (planner_plan_filler_start),
    .plan_ncb          (planner_plan_ncb),
    .plan_filler_end   (planner_plan_filler_end),
    .plan_stored       (planner_plan_stored),
    .plan_short        (planner_plan_short),
    .plan_long         (planner_plan_long),
    .plan_last_block   (planner_plan_last_block),
    .plan_last_short   (planner_plan_last_short),
    .plan_bad_known    (planner_plan_bad_known),
    .plan_bad          (planner_plan_bad),
    .plan_ready        (planner_plan_ready)
  );

  harqgen_nr_sch_tx_block_planner block_planner (
    .clk                       (clk),
    .rst                       (rst),
    .cfg_bg                    (cfg_bg),
    .cfg_mod                   (cfg_mod),
    .cfg_rv                    (cfg_rv),
    .planner_plan_short_crc    (planner_plan_short_crc),
    .planner_plan_several      (planner_plan_several),
    .planner_plan_block_bytes  (planner_plan_block_bytes),
    .planner_plan_zc           (planner_plan_zc),
    .planner_plan_coded_bits   (planner_plan_coded_bits),
    .planner_plan_information  (planner_plan_information),
    .planner_plan_filler       (planner_plan_filler),
    .planner_plan_filler_start (planner_plan_filler_start),
    .planner_plan_ncb          (planner_plan_ncb),
    .planner_plan_filler_end   (planner_plan_filler_end),
    .planner_plan_stored       (planner_plan_stored),
    .planner_plan_short        (planner_plan_short),
    .planner_plan_long         (planner_plan_long),
    .planner_plan_last_block   (planner_plan_last_block),
    .planner_plan_last_short   (planner_plan_last_short),
    .planner_plan_bad_known    (planner_plan_bad_known),
    .planner_plan_bad          (planner_plan_bad),
    .coding_frame_taken        (coding_frame_taken),
    .coding_frame_ready        (coding_frame_ready),
    .planned_bg                (block_planner_planned_bg),
    .planned_mod               (block_planner_planned_mod),
    .planned_bad               (block_planner_planned_bad),
    .planned_which_crc         (block_planner_planned_which_crc),
    .planned_several           (block_planner_planned_several),
    .planned_block_bytes       (block_planner_planned_block_bytes),
    .planned_zc                (block_planner_planned_zc),
    .planned_filler_start      (block_planner_planned_filler_start),
    .planned_filler            (block_planner_planned_filler),
    .planned_information_bits  (block_planner_planned_information_bits),
    .planned_stored            (block_planner_planned_stored),
    .planned_filler_end        (block_planner_planned_filler_end),
    .planned_top_lane          (block_planner_planned_top_lane),
    .planned_last              (block_planner_planned_last),
    .planned_final_block       (block_planner_planned_final_block),
    .planned_first             (block_planner_planned_first),
    .planned_k0                (block_planner_planned_k0),
    .planned_k0_column         (block_planner_planned_k0_column),
    .planned_step              (block_planner_planned_step),
    .planned_step_less_period  (block_planner_planned_step_less_period),
    .planned_round_less_period (block_planner_planned_round_less_period),
    .planned_last_part         (block_planner_planned_last_part),
    .planned_last_symbol       (block_planner_planned_last_symbol),
    .planned_rounds            (block_planner_planned_rounds),
    .columns_limit_quotient    (block_planner_columns_limit_quotient),
    .columns_from_k0           (block_planner_columns_from_k0),
    .columns_last_column_known (block_planner_columns_last_column_known),
    .columns_last_column       (block_planner_columns_last_column),
    .columns_ready             (block_planner_columns_ready)
  );

  harqgen_nr_sch_tx_cutter cutter (
    .clk                                     (clk),
    .rst                                     (rst),
    .in_valid                                (in_valid),
    .in_ready                                (in_ready),
    .in_data                                 (in_data),
    .in_last                                 (in_last),
    .block_planner_planned_bad               (block_planner_planned_bad),
    .block_planner_planned_which_crc         (block_planner_planned_which_crc),
    .block_planner_planned_several           (block_planner_planned_several),
    .block_planner_planned_block_bytes       (block_planner_planned_block_bytes),
    .block_planner_planned_last              (block_planner_planned_last),
    .block_planner_columns_last_column_known (block_planner_columns_last_column_known),
    .cut_job_taken                           (cut_job_taken),
    .cut_job_ready                           (cut_job_ready),
    .cut_valid                               (cutter_cut_valid),
    .cut_ready                               (cutter_cut_ready),
    .cut_bad                                 (cutter_cut_bad),
    .cut_last                                (cutter_cut_last),
    .cut_data                                (cutter_cut_data)
  );

  harqgen_nr_sch_tx_gearbox gearbox (
    .clk                                     (clk),
    .rst                                     (rst),
    .block_planner_planned_bad               (block_planner_planned_bad),
    .block_planner_planned_information_bits  (block_planner_planned_information_bits),
    .block_planner_planned_top_lane          (block_planner_planned_top_lane),
    .block_planner_columns_last_column_known (block_planner_columns_last_column_known),
    .word_job_taken                          (word_job_taken),
    .word_job_ready                          (word_job_ready),
    .cutter_cut_valid                        (cutter_cut_valid),
    .cutter_cut_ready                        (cutter_cut_ready),
    .cutter_cut_bad                          (cutter_cut_bad),
    .cutter_cut_last                         (cutter_cut_last),
    .cutter_cut_data                         (cutter_cut_data),
    .words_valid                             (gearbox_words_valid),
    .words_ready                             (gearbox_words_ready),
    .words_last                              (gearbox_words_last),
    .words_bad                               (gearbox_words_bad),
    .word_piece0                             (gearbox_word_piece0),
    .word_piece1                             (gearbox_word_piece1),
    .word_piece2                             (gearbox_word_piece2),
    .word_piece3                             (gearbox_word_piece3)
  );

  harqgen_nr_sch_tx_encoder encoder (
    .clk                                     (clk),
    .rst                                     (rst),
    .block_planner_planned_bg                (block_planner_planned_bg),
    .block_planner_planned_bad               (block_planner_planned_bad),
    .block_planner_planned_zc                (block_planner_planned_zc),
    .block_planner_planned_k0_column         (block_planner_planned_k0_column),
    .block_planner_columns_limit_quotient    (block_planner_columns_limit_quotient),
    .block_planner_columns_from_k0           (block_planner_columns_from_k0),
    .block_planner_columns_last_column_known (block_planner_columns_last_column_known),
    .block_planner_columns_last_column       (block_planner_columns_last_column),
    .code_job_taken                          (code_job_taken),
    .code_job_ready                          (code_job_ready),
    .gearbox_words_valid                     (gearbox_words_valid),
    .gearbox_words_ready                     (gearbox_words_ready),
    .gearbox_words_last                      (gearbox_words_last),
    .gearbox_words_bad                       (gearbox_words_bad),
    .gearbox_word_piece0                     (gearbox_word_piece0),
    .gearbox_word_piece1                     (gearbox_word_piece1),
    .gearbox_word_piece2                     (gearbox_word_piece2),
    .gearbox_word_piece3                     (gearbox_word_piece3),
    .encoded_valid                           (encoder_encoded_valid),
    .encoded_ready                           (encoder_encoded_ready),
    .encoded_data                            (encoder_encoded_data),
    .encoded_column                          (encoder_encoded_column),
    .encoded_last                            (encoder_encoded_last),
    .encoded_bad                             (encoder_encoded_bad),
    .encoded_first_column                    (encoder_encoded_first_column)
  );

  harqgen_nr_sch_tx_packing packing (
    .clk                                     (clk),
    .rst                                     (rst),
    .block_planner_planned_bad               (block_planner_planned_bad),
    .block_planner_planned_filler_start      (block_planner_planned_filler_start),
    .block_planner_planned_filler            (block_planner_planned_filler),
    .block_planner_planned_stored            (block_planner_planned_stored),
    .block_planner_planned_filler_end        (block_planner_planned_filler_end),
    .block_planner_planned_top_lane          (block_planner_planned_top_lane),
    .block_planner_planned_k0                (block_planner_planned_k0),
    .block_planner_columns_from_k0           (block_planner_columns_from_k0),
    .block_planner_columns_last_column_known (block_planner_columns_last_column_known),
    .write_job_taken                         (write_job_taken),
    .write_job_ready                         (write_job_ready),
    .queued_valid                            (queued_valid),
    .queued_ready                            (queued_ready),
    .queued_data                             (queued_data),
    .queued_last                             (queued_last),
    .queued_bad                              (queued_bad),
    .queued_in_first_column                  (queued_in_first_column),
    .out_valid                               (packing_out_valid),
    .out_ready                               (packing_out_ready),
    .out_bad                                 (packing_out_bad),
    .out_last                                (packing_out_last),
    .out_data                                (packing_out_data),
    .out_place                               (packing_out_place),
    .out_enables                             (packing_out_enables),
    .out_next_word                           (packing_out_next_word),
    .out_later                               (packing_out_later)
  );

  harqgen_nr_sch_tx_selection selection (
    .clk                                     (clk),
    .rst                                     (rst),
    .block_planner_planned_mod               (block_planner_planned_mod),
    .block_planner_planned_bad               (block_planner_planned_bad),
    .block_planner_planned_final_block       (block_planner_planned_final_block),
    .block_planner_planned_first             (block_planner_planned_first),
    .block_planner_planned_step              (block_planner_planned_step),
    .block_planner_planned_step_less_period  (block_planner_planned_step_less_period),
    .block_planner_planned_round_less_period (block_planner_planned_round_less_period),
    .block_planner_planned_last_part         (block_planner_planned_last_part),
    .block_planner_planned_last_symbol       (block_planner_planned_last_symbol),
    .block_planner_planned_rounds            (block_planner_planned_rounds),
    .block_planner_columns_last_column_known (block_planner_columns_last_column_known),
    .read_job_taken                          (read_job_taken),
    .read_job_ready                          (read_job_ready),
    .out_valid                               (selection_out_valid),
    .out_ready                               (selection_out_ready),
    .out_mod                                 (selection_out_mod),
    .out_bad                                 (selection_out_bad),
    .out_last                                (selection_out_last),
    .out_final_block                         (selection_out_final_block),
    .out_last_symbol                         (selection_out_last_symbol),
    .out_part                                (selection_out_part),
    .out_final_part                          (selection_out_final_part),
    .out_place                               (selection_out_place),
    .out_next_word                           (selection_out_next_word),
    .out_later                               (selection_out_later)
  );

  harqgen_nr_sch_tx_scrambler scrambler (
    .clk                    (clk),
    .rst                    (rst),
    .cfg_mod                (cfg_mod),
    .cfg_scramble           (cfg_scramble),
    .cfg_c_init             (cfg_c_init),
    .planner_plan_bad_known (planner_plan_bad_known),
    .scrambling_frame_taken (scrambling_frame_taken),
    .scrambling_frame_ready (scrambling_frame_ready),
    .joined_valid           (joined_valid),
    .joined_ready           (joined_ready),
    .joined_bad             (joined_bad),
    .joined_last            (joined_last),
    .joined_data            (joined_data),
    .joined_count           (joined_count),
    .out_valid              (scrambler_out_valid),
    .out_ready              (scrambler_out_ready),
    .out_bad                (scrambler_out_bad),
    .out_last               (scrambler_out_last),
    .out_data               (scrambler_out_data),
    .out_count              (scrambler_out_count)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_layers != 3'd0) && (cfg_layers < 3'd5) && (cfg_length != 21'h0) &&
      (cfg_a[20:3] != 18'd0) && ((cfg_a[20:3] < 18'd159749) || (cfg_a == 21'h138028)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign planner_plan_ready = (coding_frame_taken || coding_frame_ready) &&
      (scrambling_frame_taken || scrambling_frame_ready);
  assign block_planner_columns_ready = (cut_job_taken || cut_job_ready) && (word_job_taken || word_job_ready) &&
      (code_job_taken || code_job_ready) && (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
  assign encoder_encoded_ready = column_queue_tail != (column_queue_head ^ 10'd512);
  assign column_queue_ram_write_enable = encoder_encoded_valid && encoder_encoded_ready;
  assign column_queue_ram_write_address = column_queue_tail[8:0];
  assign column_queue_ram_write_data = {(encoder_encoded_column == encoder_encoded_first_column), encoder_encoded_bad,
      encoder_encoded_last, encoder_encoded_data};
  assign column_queue_word_address = column_queue_head[8:0];
  assign column_queue_read_ready = column_queue_out_ready || !column_queue_out_valid;
  assign column_queue_out_ready = queued_ready || !queued_valid;
  assign packing_out_ready = !buffer_filled[1];
  assign selection_out_ready = buffer_read_ready && buffer_filled[0];
  assign buffer_stored = packing_out_valid && packing_out_ready && packing_out_last;
  assign buffer_freed = selection_out_valid && buffer_filled[0] && buffer_read_ready && selection_out_last;
  assign buffer_bank0_write_enable = packing_out_valid && packing_out_ready && packing_out_enables[0];
  assign buffer_bank0_write_address = {(packing_out_later[0] ? packing_out_next_word : packing_out_place[14:3]),
      buffer_write_bank};
  assign buffer_bank0_write_data = packing_out_data[0];
  assign buffer_bank0_word_address = {(selection_out_later[0] ? selection_out_next_word : selection_out_place[14:3]),
      buffer_read_bank};
  assign buffer_bank1_write_enable = packing_out_valid && packing_out_ready && packing_out_enables[1];
  assign buffer_bank1_write_address = {(packing_out_later[1] ? packing_out_next_word : packing_out_place[14:3]),
      buffer_write_bank};
  assign buffer_bank1_write_data = packing_out_data[1];
  assign buffer_bank1_word_address = {(selection_out_later[1] ? selection_out_next_word : selection_out_place[14:3]),
      buffer_read_bank};
  assign buffer_bank2_write_enable = packing_out_valid && packing_out_ready && packing_out_enables[2];
  assign buffer_bank2_write_address = {(packing_out_later[2] ? packing_out_next_word : packing_out_place[14:3]),
      buffer_write_bank};
  assign buffer_bank2_write_data = packing_out_data[2];
  assign buffer_bank2_word_address = {(selection_out_later[2] ? selection_out_next_word : selection_out_place[14:3]),
      buffer_read_bank};
  assign buffer_bank3_write_enable = packing_out_valid && packing_out_ready && packing_out_enables[3];
  assign buffer_bank3_write_address = {(packing_out_later[3] ? packing_out_next_word : packing_out_place[14:3]),
      buffer_write_bank};
  assign buffer_bank3_write_data = packing_out_data[3];
  assign buffer_bank3_word_address = {(selection_out_later[3] ? selection_out_next_word : selection_out_place[14:3]),
      buffer_read_bank};
  assign buffer_bank4_write_enable = packing_out_valid && packing_out_ready && packing_out_enables[4];
  assign buffer_bank4_write_address = {(packing_out_later[4] ? packing_out_next_word : packing_out_place[14:3]),
      buffer_write_bank};
  assign buffer_bank4_write_data = packing_out_data[4];
  assign buffer_bank4_word_address = {(selection_out_later[4] ? selection_out_next_word : selection_out_place[14:3]),
      buffer_read_bank};
  assign buffer_bank5_write_enable = packing_out_valid && packing_out_ready && packing_out_enables[5];
  assign buffer_bank5_write_address = {(packing_out_later[5] ? packing_out_next_word : packing_out_place[14:3]),
      buffer_write_bank};
  assign buffer_bank5_write_data = packing_out_data[5];
  assign buffer_bank5_word_address = {(selection_out_later[5] ? selection_out_next_word : selection_out_place[14:3]),
      buffer_read_bank};
  assign buffer_bank6_write_enable = packing_out_valid && packing_out_ready && packing_out_enables[6];
  assign buffer_bank6_write_address = {(packing_out_later[6] ? packing_out_next_word : packing_out_place[14:3]),
      buffer_write_bank};
  assign buffer_bank6_write_data = packing_out_data[6];
  assign buffer_bank6_word_address = {(selection_out_later[6] ? selection_out_next_word : selection_out_place[14:3]),
      buffer_read_bank};
  assign buffer_bank7_write_enable = packing_out_valid && packing_out_ready && packing_out_enables[7];
  assign buffer_bank7_write_address = {(packing_out_later[7] ? packing_out_next_word : packing_out_place[14:3]),
      buffer_write_bank};
  assign buffer_bank7_write_data = packing_out_data[7];
  assign buffer_bank7_word_address = {(selection_out_later[7] ? selection_out_next_word : selection_out_place[14:3]),
      buffer_read_bank};
  assign turned = {2{fetched_data}} >> fetched_place[2:0];
  assign buffer_read_ready = part_skid_empty;
  assign part_skid_valid = fetched_valid || !part_skid_empty;
  assign part_skid_mod = part_skid_empty ? fetched_mod : part_skid_held_mod;
  assign part_skid_bad = part_skid_empty ? fetched_bad : part_skid_held_bad;
  assign part_skid_last = part_skid_empty ? fetched_last : part_skid_held_last;
  assign part_skid_final_block = part_skid_empty ? fetched_final_block : part_skid_held_final_block;
  assign part_skid_last_symbol = part_skid_empty ? fetched_last_symbol : part_skid_held_last_symbol;
  assign part_skid_part = part_skid_empty ? fetched_part : part_skid_held_part;
  assign part_skid_final_part = part_skid_empty ? fetched_final_part : part_skid_held_final_part;
  assign part_skid_data = part_skid_empty ? turned[7:0] : part_skid_held_data;
  assign part_skid_ready = part_ready || !part_valid;
  assign part_ready = round_ready || !round_valid;
  assign round_ready = matrix_ready || !matrix_valid;
  assign beat_is_final = beat == matrix_last_symbol;
  assign matrix_ready = beat_ready && beat_is_final;
  assign beat_ready = joined_skid_empty;
  assign joined_skid_valid = matrix_valid || !joined_skid_empty;

  always @(*) begin
    case (beat)
      3'd0: joined_skid_held_data_choice = matrix_data[0];
      3'd1: joined_skid_held_data_choice = matrix_data[1];
      3'd2: joined_skid_held_data_choice = matrix_data[2];
      3'd3: joined_skid_held_data_choice = matrix_data[3];
      3'd4: joined_skid_held_data_choice = matrix_data[4];
      3'd5: joined_skid_held_data_choice = matrix_data[5];
      3'd6: joined_skid_held_data_choice = matrix_data[6];
      default: joined_skid_held_data_choice = matrix_data[7];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: joined_skid_held_data_choice_2 = matrix_data[8];
      3'd1: joined_skid_held_data_choice_2 = matrix_data[9];
      3'd2: joined_skid_held_data_choice_2 = matrix_data[10];
      3'd3: joined_skid_held_data_choice_2 = matrix_data[11];
      3'd4: joined_skid_held_data_choice_2 = matrix_data[12];
      3'd5: joined_skid_held_data_choice_2 = matrix_data[13];
      3'd6: joined_skid_held_data_choice_2 = matrix_data[14];
      default: joined_skid_held_data_choice_2 = matrix_data[15];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: joined_skid_held_data_choice_3 = matrix_data[16];
      3'd1: joined_skid_held_data_choice_3 = matrix_data[17];
      3'd2: joined_skid_held_data_choice_3 = matrix_data[18];
      3'd3: joined_skid_held_data_choice_3 = matrix_data[19];
      3'd4: joined_skid_held_data_choice_3 = matrix_data[20];
      3'd5: joined_skid_held_data_choice_3 = matrix_data[21];
      3'd6: joined_skid_held_data_choice_3 = matrix_data[22];
      default: joined_skid_held_data_choice_3 = matrix_data[23];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: joined_skid_held_data_choice_4 = matrix_data[24];
      3'd1: joined_skid_held_data_choice_4 = matrix_data[25];
      3'd2: joined_skid_held_data_choice_4 = matrix_data[26];
      3'd3: joined_skid_held_data_choice_4 = matrix_data[27];
      3'd4: joined_skid_held_data_choice_4 = matrix_data[28];
      3'd5: joined_skid_held_data_choice_4 = matrix_data[29];
      3'd6: joined_skid_held_data_choice_4 = matrix_data[30];
      default: joined_skid_held_data_choice_4 = matrix_data[31];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: joined_skid_held_data_choice_5 = matrix_data[32];
      3'd1: joined_skid_held_data_choice_5 = matrix_data[33];
      3'd2: joined_skid_held_data_choice_5 = matrix_data[34];
      3'd3: joined_skid_held_data_choice_5 = matrix_data[35];
      3'd4: joined_skid_held_data_choice_5 = matrix_data[36];
      3'd5: joined_skid_held_data_choice_5 = matrix_data[37];
      3'd6: joined_skid_held_data_choice_5 = matrix_data[38];
      default: joined_skid_held_data_choice_5 = matrix_data[39];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: joined_skid_held_data_choice_6 = matrix_data[40];
      3'd1: joined_skid_held_data_choice_6 = matrix_data[41];
      3'd2: joined_skid_held_data_choice_6 = matrix_data[42];
      3'd3: joined_skid_held_data_choice_6 = matrix_data[43];
      3'd4: joined_skid_held_data_choice_6 = matrix_data[44];
      3'd5: joined_skid_held_data_choice_6 = matrix_data[45];
      3'd6: joined_skid_held_data_choice_6 = matrix_data[46];
      default: joined_skid_held_data_choice_6 = matrix_data[47];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: joined_skid_held_data_choice_7 = matrix_data[48];
      3'd1: joined_skid_held_data_choice_7 = matrix_data[49];
      3'd2: joined_skid_held_data_choice_7 = matrix_data[50];
      3'd3: joined_skid_held_data_choice_7 = matrix_data[51];
      3'd4: joined_skid_held_data_choice_7 = matrix_data[52];
      3'd5: joined_skid_held_data_choice_7 = matrix_data[53];
      3'd6: joined_skid_held_data_choice_7 = matrix_data[54];
      default: joined_skid_held_data_choice_7 = matrix_data[55];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: joined_skid_held_data_choice_8 = matrix_data[56];
      3'd1: joined_skid_held_data_choice_8 = matrix_data[57];
      3'd2: joined_skid_held_data_choice_8 = matrix_data[58];
      3'd3: joined_skid_held_data_choice_8 = matrix_data[59];
      3'd4: joined_skid_held_data_choice_8 = matrix_data[60];
      3'd5: joined_skid_held_data_choice_8 = matrix_data[61];
      3'd6: joined_skid_held_data_choice_8 = matrix_data[62];
      default: joined_skid_held_data_choice_8 = matrix_data[63];
    endcase
  end

  assign joined_skid_held_data_term = {(joined_skid_held_data_choice_8 && matrix_count[3]),
      (joined_skid_held_data_choice_7 && !(!matrix_count[3] && (matrix_count[2:0] < 3'd7))),
      (joined_skid_held_data_choice_6 && !(!matrix_count[3] && (matrix_count[2:1] < 2'd3))),
      (joined_skid_held_data_choice_5 && !(!matrix_count[3] && (matrix_count[2:0] < 3'd5))),
      (joined_skid_held_data_choice_4 && (matrix_count[3:2] != 2'd0)),
      (joined_skid_held_data_choice_3 && !((matrix_count[3:2] == 2'd0) && (matrix_count[1:0] < 2'd3))),
      (joined_skid_held_data_choice_2 && (matrix_count[3:1] != 3'd0)),
      (joined_skid_held_data_choice && (matrix_count != 4'd0))};
  assign joined_skid_bad = joined_skid_empty ? matrix_bad : joined_skid_held_bad;
  assign joined_skid_last = joined_skid_empty ? (matrix_last && beat_is_final && matrix_final_block) :
      joined_skid_held_last;
  assign joined_skid_data = joined_skid_empty ? joined_skid_held_data_term : joined_skid_held_data;
  assign joined_skid_count = joined_skid_empty ? matrix_count : joined_skid_held_count;
  assign joined_skid_ready = joined_ready || !joined_valid;
  assign scrambler_out_ready = out_skid_empty;
  assign out_skid_valid = scrambler_out_valid || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? (scrambler_out_bad && scrambler_out_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? scrambler_out_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? scrambler_out_data : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? scrambler_out_count : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = out_data;
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
      coding_frame_taken <= 1'b0;
      scrambling_frame_taken <= 1'b0;
      cut_job_taken <= 1'b0;
      word_job_taken <= 1'b0;
      code_job_taken <= 1'b0;
      write_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      column_queue_tail <= 10'd0;
      column_queue_head <= 10'd0;
      column_queue_out_valid <= 1'b0;
      queued_valid <= 1'b0;
      buffer_filled <= 2'd0;
      buffer_write_bank <= 1'b0;
      buffer_read_bank <= 1'b0;
      buffer_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      part_skid_empty <= 1'b1;
      part_valid <= 1'b0;
      round_valid <= 1'b0;
      matrix_valid <= 1'b0;
      beat <= 3'd0;
      joined_skid_empty <= 1'b1;
      joined_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      coding_frame_taken <= planner_plan_bad_known && (coding_frame_taken || coding_frame_ready) && !planner_plan_ready;
      scrambling_frame_taken <= planner_plan_bad_known && (scrambling_frame_taken || scrambling_frame_ready) &&
          !planner_plan_ready;
      cut_job_taken <= block_planner_columns_last_column_known && (cut_job_taken || cut_job_ready) &&
          !block_planner_columns_ready;
      word_job_taken <= block_planner_columns_last_column_known && (word_job_taken || word_job_ready) &&
          !block_planner_columns_ready;
      code_job_taken <= block_planner_columns_last_column_known && (code_job_taken || code_job_ready) &&
          !block_planner_columns_ready;
      write_job_taken <= block_planner_columns_last_column_known && (write_job_taken || write_job_ready) &&
          !block_planner_columns_ready;
      read_job_taken <= block_planner_columns_last_column_known && (read_job_taken || read_job_ready) &&
          !block_planner_columns_ready;
      if (encoder_encoded_valid && encoder_encoded_ready) column_queue_tail <= column_queue_tail + 10'd1;
      if ((column_queue_head != column_queue_tail) && column_queue_read_ready) begin
        column_queue_head <= column_queue_head + 10'd1;
      end
      if (column_queue_read_ready) column_queue_out_valid <= column_queue_head != column_queue_tail;
      if (column_queue_out_ready) queued_valid <= column_queue_out_valid;
      if (buffer_stored && !buffer_freed) begin
        buffer_filled <= {buffer_filled[0], 1'b1};
      end else if (buffer_freed && !buffer_stored) begin
        buffer_filled <= {1'b0, buffer_filled[1]};
      end
      if (buffer_stored) buffer_write_bank <= !buffer_write_bank;
      if (buffer_freed) buffer_read_bank <= !buffer_read_bank;
      if (buffer_read_ready) buffer_out_valid <= selection_out_valid && buffer_filled[0];
      if (buffer_read_ready) fetched_valid <= buffer_out_valid;
      part_skid_empty <= part_skid_ready || !part_skid_valid;
      if (part_skid_ready) part_valid <= part_skid_valid;
      if (part_ready) round_valid <= part_valid && part_final_part;
      if (round_ready) matrix_valid <= round_valid;
      if (matrix_valid && beat_ready) beat <= !beat_is_final ? (beat + 3'd1) : 3'd0;
      joined_skid_empty <= joined_skid_ready || !joined_skid_valid;
      if (joined_skid_ready) joined_valid <= joined_skid_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_bg <= s_axis_cfg_tdata[0];
      cfg_mod <= s_axis_cfg_tdata[2:1];
      cfg_layers <= s_axis_cfg_tdata[5:3];
      cfg_length <= s_axis_cfg_tdata[26:6];
      cfg_rv <= s_axis_cfg_tdata[28:27];
      cfg_nref <= s_axis_cfg_tdata[49:29];
      cfg_scramble <= s_axis_cfg_tdata[50];
      cfg_c_init <= s_axis_cfg_tdata[81:51];
      cfg_a <= s_axis_cfg_tdata[102:82];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (column_queue_out_ready) begin
      queued_data <= column_queue_word[31:0];
      queued_last <= column_queue_word[32];
      queued_bad <= column_queue_word[33];
      queued_in_first_column <= column_queue_word[34];
    end
    if (packing_out_ready && !buffer_write_bank) buffer_refused0 <= packing_out_bad;
    if (packing_out_ready && buffer_write_bank) buffer_refused1 <= packing_out_bad;
    if (buffer_read_ready) begin
      buffer_out_mod <= selection_out_mod;
      buffer_out_bad <= selection_out_bad || (buffer_read_bank ? buffer_refused1 : buffer_refused0);
      buffer_out_last <= selection_out_last;
      buffer_out_final_block <= selection_out_final_block;
      buffer_out_last_symbol <= selection_out_last_symbol;
      buffer_out_part <= selection_out_part;
      buffer_out_final_part <= selection_out_final_part;
      buffer_out_place <= selection_out_place;
    end
    if (buffer_read_ready) begin
      fetched_mod <= buffer_out_mod;
      fetched_bad <= buffer_out_bad;
      fetched_last <= buffer_out_last;
      fetched_final_block <= buffer_out_final_block;
      fetched_last_symbol <= buffer_out_last_symbol;
      fetched_part <= buffer_out_part;
      fetched_final_part <= buffer_out_final_part;
      fetched_place <= buffer_out_place;
      fetched_data <= {buffer_bank7_word, buffer_bank6_word, buffer_bank5_word, buffer_bank4_word, buffer_bank3_word,
          buffer_bank2_word, buffer_bank1_word, buffer_bank0_word};
    end
    if (part_skid_empty) begin
      part_skid_held_mod <= fetched_mod;
      part_skid_held_bad <= fetched_bad;
      part_skid_held_last <= fetched_last;
      part_skid_held_final_block <= fetched_final_block;
      part_skid_held_last_symbol <= fetched_last_symbol;
      part_skid_held_part <= fetched_part;
      part_skid_held_final_part <= fetched_final_part;
      part_skid_held_data <= turned[7:0];
    end
    if (part_skid_ready) begin
      part_mod <= part_skid_mod;
      part_bad <= part_skid_bad;
      part_last <= part_skid_last;
      part_final_block <= part_skid_final_block;
      part_last_symbol <= part_skid_last_symbol;
      part_part <= part_skid_part;
      part_final_part <= part_skid_final_part;
      part_data <= part_skid_data;
    end
    if (part_valid && part_ready) begin
      round_mod <= part_mod;
      round_bad <= part_bad;
      round_last <= part_last;
      round_final_block <= part_final_block;
      round_last_symbol <= part_last_symbol;
    end
    if (part_valid && part_ready && (part_part == 3'd0)) bits_of_part0 <= part_data;
    if (part_valid && part_ready && (part_part == 3'd1)) bits_of_part1 <= part_data;
    if (part_valid && part_ready && (part_part == 3'd2)) bits_of_part2 <= part_data;
    if (part_valid && part_ready && (part_part == 3'd3)) bits_of_part3 <= part_data;
    if (part_valid && part_ready && (part_part == 3'd4)) bits_of_part4 <= part_data;
    if (part_valid && part_ready && (part_part == 3'd5)) bits_of_part5 <= part_data;
    if (part_valid && part_ready && (part_part == 3'd6)) bits_of_part6 <= part_data;
    if (part_valid && part_ready && (part_part == 3'd7)) bits_of_part7 <= part_data;
    if (round_ready) begin
      matrix_bad <= round_bad;
      matrix_last <= round_last;
      matrix_final_block <= round_final_block;
      matrix_last_symbol <= round_last_symbol;
      matrix_data <= {bits_of_part7, bits_of_part6, bits_of_part5, bits_of_part4, bits_of_part3, bits_of_part2,
          bits_of_part1, bits_of_part0};
      case (round_mod)
        2'd0: matrix_count <= 4'd2;
        2'd1: matrix_count <= 4'd4;
        2'd2: matrix_count <= 4'd6;
        default: matrix_count <= 4'd8;
      endcase
    end
    if (joined_skid_empty) begin
      joined_skid_held_bad <= matrix_bad;
      joined_skid_held_last <= matrix_last && beat_is_final && matrix_final_block;
      joined_skid_held_data <= joined_skid_held_data_term;
      joined_skid_held_count <= matrix_count;
    end
    if (joined_skid_ready) begin
      joined_bad <= joined_skid_bad;
      joined_last <= joined_skid_last;
      joined_data <= joined_skid_data;
      joined_count <= joined_skid_count;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= scrambler_out_bad && scrambler_out_last;
      out_skid_held_last <= scrambler_out_last;
      out_skid_held_data <= scrambler_out_data;
      out_skid_held_count <= scrambler_out_count;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
      out_count <= out_skid_count;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [34:0] column_queue_ram [0:511];

  always @(posedge clk) begin
    if (column_queue_ram_write_enable) column_queue_ram[column_queue_ram_write_address] <= column_queue_ram_write_data;
  end

  always @(posedge clk) begin
    if (column_queue_read_ready) column_queue_word <= column_queue_ram[column_queue_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_bank0 [0:6341];

  always @(posedge clk) begin
    if (buffer_bank0_write_enable) buffer_bank0[buffer_bank0_write_address] <= buffer_bank0_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_bank0_word <= buffer_bank0[buffer_bank0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_bank1 [0:6341];

  always @(posedge clk) begin
    if (buffer_bank1_write_enable) buffer_bank1[buffer_bank1_write_address] <= buffer_bank1_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_bank1_word <= buffer_bank1[buffer_bank1_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_bank2 [0:6341];

  always @(posedge clk) begin
    if (buffer_bank2_write_enable) buffer_bank2[buffer_bank2_write_address] <= buffer_bank2_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_bank2_word <= buffer_bank2[buffer_bank2_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_bank3 [0:6341];

  always @(posedge clk) begin
    if (buffer_bank3_write_enable) buffer_bank3[buffer_bank3_write_address] <= buffer_bank3_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_bank3_word <= buffer_bank3[buffer_bank3_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_bank4 [0:6341];

  always @(posedge clk) begin
    if (buffer_bank4_write_enable) buffer_bank4[buffer_bank4_write_address] <= buffer_bank4_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_bank4_word <= buffer_bank4[buffer_bank4_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_bank5 [0:6341];

  always @(posedge clk) begin
    if (buffer_bank5_write_enable) buffer_bank5[buffer_bank5_write_address] <= buffer_bank5_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_bank5_word <= buffer_bank5[buffer_bank5_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_bank6 [0:6341];

  always @(posedge clk) begin
    if (buffer_bank6_write_enable) buffer_bank6[buffer_bank6_write_address] <= buffer_bank6_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_bank6_word <= buffer_bank6[buffer_bank6_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_bank7 [0:6341];

  always @(posedge clk) begin
    if (buffer_bank7_write_enable) buffer_bank7[buffer_bank7_write_address] <= buffer_bank7_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_bank7_word <= buffer_bank7[buffer_bank7_word_address];
  end

  wire [22:0] unused_bits = {turned[15:8], fetched_place[14:3], packing_out_place[2:0]};
  wire unused_padding = s_axis_cfg_tdata[103];
endmodule

// The code blocks of each transport block.
// Described in NrSchPlanner.java, LengthPlanner.java, NrRateMatcher.java.
module harqgen_nr_sch_tx_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire        cfg_bg,
  input  wire [1:0]  cfg_mod,
  input  wire [2:0]  cfg_layers,
  input  wire [20:0] cfg_length,
  input  wire [20:0] cfg_nref,
  input  wire [20:0] cfg_a,
  input  wire        cfg_illegal,
  // plan_*
  output reg         plan_short_crc,
  output reg         plan_several,
  output reg  [10:0] plan_block_bytes,
  output reg  [8:0]  plan_zc,
  output reg  [14:0] plan_coded_bits,
  output reg  [14:0] plan_information,
  output reg  [14:0] plan_filler,
  output reg  [14:0] plan_filler_start,
  output reg  [14:0] plan_ncb,
  output reg  [14:0] plan_filler_end,
  output reg  [14:0] plan_stored,
  output reg  [25:0] plan_short,
  output reg  [20:0] plan_long,
  output reg  [8:0]  plan_last_block,
  output reg  [8:0]  plan_last_short,
  output reg         plan_bad_known,
  output reg         plan_bad,
  input  wire        plan_ready
);

  reg         plan_short_crc_known;
  reg         plan_bytes_known;
  reg  [18:0] plan_bytes;
  reg         plan_several_known;
  reg         plan_last_byte_known;
  reg  [18:0] plan_last_byte;
  reg  [8:0]  plan_further_quotient;
  reg  [10:0] plan_further_remainder;
  wire [11:0] plan_further_trial;
  reg  [3:0]  plan_further_steps;
  reg         plan_further_known;
  reg         plan_further_running;
  reg         plan_blocks_known;
  reg  [8:0]  plan_blocks;
  reg  [10:0] plan_piece_quotient;
  reg  [8:0]  plan_piece_remainder;
  wire [9:0]  plan_piece_trial;
  reg  [3:0]  plan_piece_steps;
  reg         plan_piece_known;
  reg         plan_piece_running;
  reg         plan_block_bytes_known;
  reg         plan_kb_known;
  reg  [4:0]  plan_kb;
  reg         plan_last_bit_known;
  reg  [13:0] plan_last_bit;
  reg  [8:0]  plan_below_quotient;
  reg  [4:0]  plan_below_remainder;
  wire [5:0]  plan_below_trial;
  reg  [3:0]  plan_below_steps;
  reg         plan_below_known;
  reg         plan_below_running;
  reg         plan_filled_known;
  reg  [8:0]  plan_filled;
  reg         plan_zc_known;
  reg         plan_coded_bits_known;
  reg         plan_information_known;
  reg         plan_filler_known;
  reg         plan_filler_start_known;
  reg         plan_limits_known;
  reg         plan_limits;
  reg         plan_ncb_known;
  reg         plan_filler_end_known;
  reg         plan_stored_past_known;
  reg  [15:0] plan_stored_past;
  reg         plan_stored_inside_known;
  reg         plan_stored_inside;
  reg         plan_stored_known;
  reg  [5:0]  plan_unit;
  reg  [1:0]  plan_unit_steps;
  reg         plan_unit_known;
  reg         plan_unit_running;
  reg  [19:0] plan_units_quotient;
  reg  [5:0]  plan_units_remainder;
  wire [6:0]  plan_units_trial;
  reg  [4:0]  plan_units_steps;
  reg         plan_units_known;
  reg         plan_units_running;
  reg  [19:0] plan_each_quotient;
  reg  [8:0]  plan_each_remainder;
  wire [9:0]  plan_each_trial;
  reg  [4:0]  plan_each_steps;
  reg         plan_each_known;
  reg         plan_each_running;
  reg  [2:0]  plan_short_steps;
  reg         plan_short_known;
  reg         plan_short_running;
  reg         plan_long_known;
  reg         plan_last_block_known;
  reg         plan_last_short_known;
  reg         plan_misfits_known;
  reg         plan_misfits;
  reg         plan_unequal_known;
  reg         plan_unequal;
  reg         plan_too_large_known;
  reg         plan_too_large;
  reg         plan_illegal_known;
  reg         plan_illegal;
  reg  [2:0]  plan_unit_choice;

  assign plan_further_trial = {plan_further_remainder, plan_further_quotient[8]} -
      {1'b0, (cfg_bg ? 11'd477 : 11'd1053)};
  assign plan_piece_trial = {plan_piece_remainder, plan_piece_quotient[10]} - {1'b0, plan_blocks};
  assign plan_below_trial = {plan_below_remainder, plan_below_quotient[8]} - {1'b0, plan_kb};

  always @(*) begin
    case (cfg_mod)
      2'd0: plan_unit_choice = 3'd1;
      2'd1: plan_unit_choice = 3'd2;
      2'd2: plan_unit_choice = 3'd3;
      default: plan_unit_choice = 3'd4;
    endcase
  end

  assign plan_units_trial = {plan_units_remainder, plan_units_quotient[19]} - {1'b0, plan_unit};
  assign plan_each_trial = {plan_each_remainder, plan_each_quotient[19]} - {1'b0, plan_blocks};
  assign cfg_ready = plan_bad_known && plan_ready;

  always @(posedge clk) begin
    if (rst) begin
      plan_short_crc_known <= 1'b0;
      plan_bytes_known <= 1'b0;
      plan_several_known <= 1'b0;
      plan_last_byte_known <= 1'b0;
      plan_further_running <= 1'b0;
      plan_further_known <= 1'b0;
      plan_blocks_known <= 1'b0;
      plan_piece_running <= 1'b0;
      plan_piece_known <= 1'b0;
      plan_block_bytes_known <= 1'b0;
      plan_kb_known <= 1'b0;
      plan_last_bit_known <= 1'b0;
      plan_below_running <= 1'b0;
      plan_below_known <= 1'b0;
      plan_filled_known <= 1'b0;
      plan_zc_known <= 1'b0;
      plan_coded_bits_known <= 1'b0;
      plan_information_known <= 1'b0;
      plan_filler_known <= 1'b0;
      plan_filler_start_known <= 1'b0;
      plan_limits_known <= 1'b0;
      plan_ncb_known <= 1'b0;
      plan_filler_end_known <= 1'b0;
      plan_stored_past_known <= 1'b0;
      plan_stored_inside_known <= 1'b0;
      plan_stored_known <= 1'b0;
      plan_unit_running <= 1'b0;
      plan_unit_known <= 1'b0;
      plan_units_running <= 1'b0;
      plan_units_known <= 1'b0;
      plan_each_running <= 1'b0;
      plan_each_known <= 1'b0;
      plan_short_running <= 1'b0;
      plan_short_known <= 1'b0;
      plan_long_known <= 1'b0;
      plan_last_block_known <= 1'b0;
      plan_last_short_known <= 1'b0;
      plan_misfits_known <= 1'b0;
      plan_unequal_known <= 1'b0;
      plan_too_large_known <= 1'b0;
      plan_illegal_known <= 1'b0;
      plan_bad_known <= 1'b0;
    end else begin
      plan_short_crc_known <= cfg_valid && !cfg_ready;
      plan_bytes_known <= plan_short_crc_known && !cfg_ready;
      plan_several_known <= plan_bytes_known && !cfg_ready;
      plan_last_byte_known <= plan_several_known && !cfg_ready;
      plan_further_running <= plan_last_byte_known && !cfg_ready;
      plan_further_known <= plan_further_running && (plan_further_known || (plan_further_steps == 4'd8)) && !cfg_ready;
      plan_blocks_known <= plan_further_known && !cfg_ready;
      plan_piece_running <= plan_blocks_known && !cfg_ready;
      plan_piece_known <= plan_piece_running && (plan_piece_known || (plan_piece_steps == 4'd10)) && !cfg_ready;
      plan_block_bytes_known <= plan_piece_known && !cfg_ready;
      plan_kb_known <= plan_block_bytes_known && !cfg_ready;
      plan_last_bit_known <= plan_kb_known && !cfg_ready;
      plan_below_running <= plan_last_bit_known && !cfg_ready;
      plan_below_known <= plan_below_running && (plan_below_known || (plan_below_steps == 4'd8)) && !cfg_ready;
      plan_filled_known <= plan_below_known && !cfg_ready;
      plan_zc_known <= plan_filled_known && !cfg_ready;
      plan_coded_bits_known <= plan_zc_known && !cfg_ready;
      plan_information_known <= plan_coded_bits_known && !cfg_ready;
      plan_filler_known <= plan_information_known && !cfg_ready;
      plan_filler_start_known <= plan_filler_known && !cfg_ready;
      plan_limits_known <= plan_filler_start_known && !cfg_ready;
      plan_ncb_known <= plan_limits_known && !cfg_ready;
      plan_filler_end_known <= plan_ncb_known && !cfg_ready;
      plan_stored_past_known <= plan_filler_end_known && !cfg_ready;
      plan_stored_inside_known <= plan_stored_past_known && !cfg_ready;
      plan_stored_known <= plan_stored_inside_known && !cfg_ready;
      plan_unit_running <= plan_stored_known && !cfg_ready;
      plan_unit_known <= plan_unit_running && (plan_unit_known || (plan_unit_steps == 2'd2)) && !cfg_ready;
      plan_units_running <= plan_unit_known && !cfg_ready;
      plan_units_known <= plan_units_running && (plan_units_known || (plan_units_steps == 5'd19)) && !cfg_ready;
      plan_each_running <= plan_units_known && !cfg_ready;
      plan_each_known <= plan_each_running && (plan_each_known || (plan_each_steps == 5'd19)) && !cfg_ready;
      plan_short_running <= plan_each_known && !cfg_ready;
      plan_short_known <= plan_short_running && (plan_short_known || (plan_short_steps == 3'd5)) && !cfg_ready;
      plan_long_known <= plan_short_known && !cfg_ready;
      plan_last_block_known <= plan_long_known && !cfg_ready;
      plan_last_short_known <= plan_last_block_known && !cfg_ready;
      plan_misfits_known <= plan_last_short_known && !cfg_ready;
      plan_unequal_known <= plan_misfits_known && !cfg_ready;
      plan_too_large_known <= plan_unequal_known && !cfg_ready;
      plan_illegal_known <= plan_too_large_known && !cfg_ready;
      plan_bad_known <= plan_illegal_known && !cfg_ready;
    end
  end

  always @(posedge clk) begin
    plan_short_crc <= (cfg_a[20:12] == 9'd0) && (cfg_a[11:0] < 12'd3825);
    plan_bytes <= {1'b0, cfg_a[20:3]} + {18'd1, !plan_short_crc};
    plan_several <= {8'd0, (cfg_bg ? 11'd480 : 11'd1056)} < plan_bytes;
    plan_last_byte <= plan_bytes - 19'd1;
    if (!plan_further_running) begin
      plan_further_steps <= 4'd0;
      plan_further_quotient <= plan_last_byte[8:0];
      plan_further_remainder <= {1'b0, plan_last_byte[18:9]};
    end else if (!plan_further_known) begin
      plan_further_steps <= plan_further_steps + 4'd1;
      plan_further_quotient <= {plan_further_quotient[7:0], !plan_further_trial[11]};
      plan_further_remainder <= plan_further_trial[11] ? {plan_further_remainder[9:0], plan_further_quotient[8]} :
          plan_further_trial[10:0];
    end
    plan_blocks <= (plan_several ? plan_further_quotient : 9'd0) + 9'd1;
    if (!plan_piece_running) begin
      plan_piece_steps <= 4'd0;
      plan_piece_quotient <= plan_bytes[10:0];
      plan_piece_remainder <= {1'b0, plan_bytes[18:11]};
    end else if (!plan_piece_known) begin
      plan_piece_steps <= plan_piece_steps + 4'd1;
      plan_piece_quotient <= {plan_piece_quotient[9:0], !plan_piece_trial[9]};
      plan_piece_remainder <= plan_piece_trial[9] ? {plan_piece_remainder[7:0], plan_piece_quotient[10]} :
          plan_piece_trial[8:0];
    end
    plan_block_bytes <= plan_piece_quotient + (plan_several ? 11'd3 : 11'd0);
    plan_kb <= cfg_bg ? (!((plan_bytes[18:7] == 12'd0) && (plan_bytes[6:0] < 7'd81)) ? 5'd10 :
        !((plan_bytes[18:7] == 12'd0) && (plan_bytes[6:0] < 7'd71)) ? 5'd9 :
        !((plan_bytes[18:5] == 14'd0) && (plan_bytes[4:0] < 5'd25)) ? 5'd8 : 5'd6) : 5'd22;
    plan_last_bit <= {plan_block_bytes, 3'd0} - 14'd1;
    if (!plan_below_running) begin
      plan_below_steps <= 4'd0;
      plan_below_quotient <= plan_last_bit[8:0];
      plan_below_remainder <= plan_last_bit[13:9];
    end else if (!plan_below_known) begin
      plan_below_steps <= plan_below_steps + 4'd1;
      plan_below_quotient <= {plan_below_quotient[7:0], !plan_below_trial[5]};
      plan_below_remainder <= plan_below_trial[5] ? {plan_below_remainder[3:0], plan_below_quotient[8]} :
          plan_below_trial[4:0];
    end
    plan_filled <= {plan_below_quotient[8:5], (plan_below_quotient[4] || plan_below_quotient[8]),
        (plan_below_quotient[3] || (plan_below_quotient[8:7] != 2'd0)),
        (plan_below_quotient[2] || (plan_below_quotient[8:6] != 3'd0)),
        (plan_below_quotient[1] || (plan_below_quotient[8:5] != 4'd0)),
        (plan_below_quotient[0] || (plan_below_quotient[8:4] != 5'd0))};
    plan_zc <= plan_filled + 9'd1;
    plan_coded_bits <= cfg_bg ? ({5'd0, plan_zc, 1'b0} + {2'd0, plan_zc, 4'd0} + {1'b0, plan_zc, 5'd0}) :
        ({5'd0, plan_zc, 1'b0} + {plan_zc, 6'd0});
    plan_information <= cfg_bg ? ({5'd0, plan_zc, 1'b0} + {3'd0, plan_zc, 3'd0}) :
        ({5'd0, plan_zc, 1'b0} + {4'd0, plan_zc, 2'd0} + {2'd0, plan_zc, 4'd0});
    plan_filler <= plan_information - {1'b0, plan_block_bytes, 3'd0};
    plan_filler_start <= {1'b0, plan_block_bytes, 3'd0} - {5'd0, plan_zc, 1'b0};
    plan_limits <= (cfg_nref != 21'h0) && (cfg_nref < {6'd0, plan_coded_bits});
    plan_ncb <= plan_limits ? cfg_nref[14:0] : plan_coded_bits;
    plan_filler_end <= plan_filler_start + plan_filler;
    plan_stored_past <= {1'b0, plan_ncb} - {1'b0, plan_filler_start};
    plan_stored_inside <= plan_stored_past[14:0] < plan_filler;
    plan_stored <= plan_ncb - (!plan_stored_past[15] ? (plan_stored_inside ? plan_stored_past[14:0] : plan_filler) :
        15'd0);
    if (!plan_unit_running) begin
      plan_unit_steps <= 2'd0;
      plan_unit <= {3'd0, cfg_layers};
    end else if (!plan_unit_known) begin
      plan_unit_steps <= plan_unit_steps + 2'd1;
      plan_unit <= {({1'b0, plan_unit[5:3]} + {1'b0, (plan_unit[0] ? plan_unit_choice : 3'd0)}), plan_unit[2:1]};
    end
    if (!plan_units_running) begin
      plan_units_steps <= 5'd0;
      plan_units_quotient <= cfg_length[20:1];
      plan_units_remainder <= 6'd0;
    end else if (!plan_units_known) begin
      plan_units_steps <= plan_units_steps + 5'd1;
      plan_units_quotient <= {plan_units_quotient[18:0], !plan_units_trial[6]};
      plan_units_remainder <= plan_units_trial[6] ? {plan_units_remainder[4:0], plan_units_quotient[19]} :
          plan_units_trial[5:0];
    end
    if (!plan_each_running) begin
      plan_each_steps <= 5'd0;
      plan_each_quotient <= plan_units_quotient;
      plan_each_remainder <= 9'd0;
    end else if (!plan_each_known) begin
      plan_each_steps <= plan_each_steps + 5'd1;
      plan_each_quotient <= {plan_each_quotient[18:0], !plan_each_trial[9]};
      plan_each_remainder <= plan_each_trial[9] ? {plan_each_remainder[7:0], plan_each_quotient[19]} :
          plan_each_trial[8:0];
    end
    if (!plan_short_running) begin
      plan_short_steps <= 3'd0;
      plan_short <= {20'd0, plan_unit};
    end else if (!plan_short_known) begin
      plan_short_steps <= plan_short_steps + 3'd1;
      plan_short <= {({1'b0, plan_short[25:6]} + {1'b0, (plan_short[0] ? plan_each_quotient : 20'd0)}),
          plan_short[5:1]};
    end
    plan_long <= {plan_short[19:0], 1'b0} + {14'd0, plan_unit, 1'b0};
    plan_last_block <= plan_blocks - 9'd1;
    plan_last_short <= plan_last_block - plan_each_remainder;
    plan_misfits <= cfg_length[0] || (plan_units_remainder != 6'd0) || (plan_each_quotient == 20'd0);
    plan_unequal <= (cfg_a[2:0] != 3'd0) || (plan_piece_remainder != 9'd0);
    plan_too_large <= (plan_zc >= 9'd385) || (cfg_a >= 21'h138029);
    plan_illegal <= cfg_illegal;
    plan_bad <= plan_illegal || plan_unequal || plan_too_large || plan_misfits;
  end
endmodule

// Each code block's share of the transmission, and the columns that it comes from.
// Described in NrBitSelector.java, ColumnPlanner.java, LengthPlanner.java, NrSchTransmitter.java,
// NrRateMatcher.java.
module harqgen_nr_sch_tx_block_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_bg,
  input  wire [1:0]  cfg_mod,
  input  wire [1:0]  cfg_rv,
  // planner_plan_*
  input  wire        planner_plan_short_crc,
  input  wire        planner_plan_several,
  input  wire [10:0] planner_plan_block_bytes,
  input  wire [8:0]  planner_plan_zc,
  input  wire [14:0] planner_plan_coded_bits,
  input  wire [14:0] planner_plan_information,
  input  wire [14:0] planner_plan_filler,
  input  wire [14:0] planner_plan_filler_start,
  input  wire [14:0] planner_plan_ncb,
  input  wire [14:0] planner_plan_filler_end,
  input  wire [14:0] planner_plan_stored,
  input  wire [25:0] planner_plan_short,
  input  wire [20:0] planner_plan_long,
  input  wire [8:0]  planner_plan_last_block,
  input  wire [8:0]  planner_plan_last_short,
  input  wire        planner_plan_bad_known,
  input  wire        planner_plan_bad,
  // coding_frame_*
  input  wire        coding_frame_taken,
  output wire        coding_frame_ready,
  // planned_*
  output reg         planned_bg,
  output reg  [1:0]  planned_mod,
  output reg         planned_bad,
  output reg         planned_which_crc,
  output reg         planned_several,
  output reg  [10:0] planned_block_bytes,
  output reg  [8:0]  planned_zc,
  output reg  [14:0] planned_filler_start,
  output reg  [14:0] planned_filler,
  output reg  [14:0] planned_information_bits,
  output reg  [14:0] planned_stored,
  output reg  [14:0] planned_filler_end,
  output reg  [4:0]  planned_top_lane,
  output reg         planned_last,
  output reg         planned_final_block,
  output reg  [14:0] planned_first,
  output reg  [14:0] planned_k0,
  output reg  [5:0]  planned_k0_column,
  output reg  [14:0] planned_step,
  output reg  [15:0] planned_step_less_period,
  output reg  [15:0] planned_round_less_period,
  output reg  [2:0]  planned_last_part,
  output reg  [2:0]  planned_last_symbol,
  output reg  [17:0] planned_rounds,
  // columns_*
  output reg  [6:0]  columns_limit_quotient,
  output reg         columns_from_k0,
  output reg         columns_last_column_known,
  output reg  [6:0]  columns_last_column,
  input  wire        columns_ready
);

  reg         block_busy;
  reg         block_done;
  wire        block_ready;
  wire        block_moves;
  reg         block_job_bg;
  reg  [1:0]  block_job_mod;
  reg  [20:0] block_job_length;
  reg  [1:0]  block_job_rv;
  reg         block_job_bad;
  reg  [20:0] block_job_long_length;
  reg  [8:0]  block_job_last_short;
  reg         block_job_which_crc;
  reg         block_job_several;
  reg  [10:0] block_job_block_bytes;
  reg  [8:0]  block_job_zc;
  reg  [14:0] block_job_filler_start;
  reg  [14:0] block_job_filler;
  reg  [14:0] block_job_information_bits;
  reg  [14:0] block_job_size;
  reg  [14:0] block_job_stored;
  reg  [14:0] block_job_filler_end;
  reg  [14:0] block_job_ncb;
  reg  [4:0]  block_job_top_lane;
  reg  [8:0]  block_job_block_top;
  reg  [8:0]  block_next;
  reg  [8:0]  block_block;
  reg         block_long;
  reg         shared_valid;
  wire        shared_ready;
  reg         shared_bg;
  reg  [1:0]  shared_mod;
  reg  [20:0] shared_length;
  reg  [1:0]  shared_rv;
  reg         shared_bad;
  reg         shared_which_crc;
  reg         shared_several;
  reg  [10:0] shared_block_bytes;
  reg  [8:0]  shared_zc;
  reg  [14:0] shared_filler_start;
  reg  [14:0] shared_filler;
  reg  [14:0] shared_information_bits;
  reg  [14:0] shared_size;
  reg  [14:0] shared_stored;
  reg  [14:0] shared_filler_end;
  reg  [14:0] shared_ncb;
  reg  [4:0]  shared_top_lane;
  reg         shared_last;
  reg         shared_final_block;
  reg         plan_period_known;
  reg  [14:0] plan_period;
  reg  [5:0]  start_column;
  reg         plan_column_known;
  reg  [5:0]  plan_column;
  reg  [20:0] plan_reach;
  reg  [2:0]  plan_reach_steps;
  reg         plan_reach_known;
  reg         plan_reach_running;
  reg  [5:0]  plan_limited_quotient;
  reg  [14:0] plan_limited_remainder;
  wire [15:0] plan_limited_trial;
  reg  [2:0]  plan_limited_steps;
  reg         plan_limited_known;
  reg         plan_limited_running;
  reg  [14:0] plan_k0;
  reg  [2:0]  plan_k0_steps;
  reg         plan_k0_known;
  reg         plan_k0_running;
  reg         plan_start_past_known;
  reg  [15:0] plan_start_past;
  reg         plan_start_inside_known;
  reg         plan_start_inside;
  reg         plan_start_known;
  reg  [14:0] plan_start;
  reg         plan_before_end_known;
  reg         plan_before_end;
  reg         plan_first_known;
  reg  [14:0] plan_first;
  reg         plan_divisor_known;
  reg  [2:0]  plan_divisor;
  reg  [19:0] plan_symbols_quotient;
  reg  [2:0]  plan_symbols_remainder;
  wire [3:0]  plan_symbols_trial;
  reg  [4:0]  plan_symbols_steps;
  reg         plan_symbols_known;
  reg         plan_symbols_running;
  reg  [19:0] plan_laps_quotient;
  reg  [14:0] plan_laps_remainder;
  wire [15:0] plan_laps_trial;
  reg  [4:0]  plan_laps_steps;
  reg         plan_laps_known;
  reg         plan_laps_running;
  reg         plan_last_symbol_known;
  reg  [19:0] plan_last_symbol;
  reg         plan_rounds_known;
  reg  [17:0] plan_rounds;
  wire        plan_ready;
  reg         planned_valid;
  wire        planned_ready;
  reg  [20:0] planned_length;
  reg  [14:0] planned_ncb;
  reg         columns_takes_all_known;
  reg         columns_takes_all;
  reg         columns_end_known;
  reg  [15:0] columns_end;
  reg         columns_reach_known;
  reg  [15:0] columns_reach;
  reg         columns_wrapped_known;
  reg  [15:0] columns_wrapped;
  reg         columns_last_stored_known;
  reg  [14:0] columns_last_stored;
  reg         columns_is_late_known;
  reg         columns_is_late;
  reg         columns_last_place_known;
  reg  [14:0] columns_last_place;
  reg  [6:0]  columns_last_quotient;
  reg  [8:0]  columns_last_remainder;
  wire [9:0]  columns_last_trial;
  reg  [2:0]  columns_last_steps;
  reg         columns_last_known;
  reg         columns_last_running;
  reg         columns_limit_place_known;
  reg  [14:0] columns_limit_place;
  reg  [8:0]  columns_limit_remainder;
  wire [9:0]  columns_limit_trial;
  reg  [2:0]  columns_limit_steps;
  reg         columns_limit_known;
  reg         columns_limit_running;
  reg         columns_every_column_known;
  reg         columns_every_column;
  reg         columns_from_k0_known;
  wire [4:0]  block_job_top_lane_term;
  wire [4:0]  block_job_top_lane_term_2;
  wire [4:0]  block_job_top_lane_term_3;
  wire [4:0]  block_job_top_lane_term_4;
  wire [4:0]  block_job_top_lane_term_5;

  assign block_moves = block_ready || !block_busy;
  assign coding_frame_ready = block_moves && block_done;
  assign block_job_top_lane_term = ((planner_plan_zc == 9'd2) ? 5'd1 : 5'd0) |
      ((planner_plan_zc == 9'd3) ? 5'd2 : 5'd0) | ((planner_plan_zc == 9'd4) ? 5'd3 : 5'd0) |
      ((planner_plan_zc == 9'd5) ? 5'd4 : 5'd0) | ((planner_plan_zc == 9'd6) ? 5'd5 : 5'd0) |
      ((planner_plan_zc == 9'd7) ? 5'd6 : 5'd0) | ((planner_plan_zc == 9'd8) ? 5'd7 : 5'd0) |
      ((planner_plan_zc == 9'd9) ? 5'd8 : 5'd0) | ((planner_plan_zc == 9'd10) ? 5'd9 : 5'd0);
  assign block_job_top_lane_term_2 = block_job_top_lane_term | ((planner_plan_zc == 9'd11) ? 5'd10 : 5'd0) |
      ((planner_plan_zc == 9'd12) ? 5'd11 : 5'd0) | ((planner_plan_zc == 9'd13) ? 5'd12 : 5'd0) |
      ((planner_plan_zc == 9'd14) ? 5'd13 : 5'd0) | ((planner_plan_zc == 9'd15) ? 5'd14 : 5'd0) |
      ((planner_plan_zc == 9'd16) ? 5'd15 : 5'd0) | ((planner_plan_zc == 9'd18) ? 5'd17 : 5'd0) |
      ((planner_plan_zc == 9'd20) ? 5'd19 : 5'd0) | ((planner_plan_zc == 9'd22) ? 5'd21 : 5'd0);
  assign block_job_top_lane_term_3 = block_job_top_lane_term_2 | ((planner_plan_zc == 9'd24) ? 5'd23 : 5'd0) |
      ((planner_plan_zc == 9'd26) ? 5'd25 : 5'd0) | ((planner_plan_zc == 9'd28) ? 5'd27 : 5'd0) |
      ((planner_plan_zc == 9'd30) ? 5'd29 : 5'd0) | ((planner_plan_zc == 9'd32) ? 5'd31 : 5'd0) |
      ((planner_plan_zc == 9'd36) ? 5'd17 : 5'd0) | ((planner_plan_zc == 9'd40) ? 5'd19 : 5'd0) |
      ((planner_plan_zc == 9'd44) ? 5'd21 : 5'd0) | ((planner_plan_zc == 9'd48) ? 5'd23 : 5'd0);
  assign block_job_top_lane_term_4 = block_job_top_lane_term_3 | ((planner_plan_zc == 9'd52) ? 5'd25 : 5'd0) |
      ((planner_plan_zc == 9'd56) ? 5'd27 : 5'd0) | ((planner_plan_zc == 9'd60) ? 5'd29 : 5'd0) |
      ((planner_plan_zc == 9'd64) ? 5'd31 : 5'd0) | ((planner_plan_zc == 9'd72) ? 5'd23 : 5'd0) |
      ((planner_plan_zc == 9'd80) ? 5'd19 : 5'd0) | ((planner_plan_zc == 9'd88) ? 5'd21 : 5'd0) |
      ((planner_plan_zc == 9'd96) ? 5'd31 : 5'd0) | ((planner_plan_zc == 9'd104) ? 5'd25 : 5'd0);
  assign block_job_top_lane_term_5 = block_job_top_lane_term_4 | ((planner_plan_zc == 9'd112) ? 5'd27 : 5'd0) |
      ((planner_plan_zc == 9'd120) ? 5'd29 : 5'd0) | ((planner_plan_zc == 9'd128) ? 5'd31 : 5'd0) |
      ((planner_plan_zc == 9'd144) ? 5'd23 : 5'd0) | ((planner_plan_zc == 9'd160) ? 5'd31 : 5'd0) |
      ((planner_plan_zc == 9'd176) ? 5'd21 : 5'd0) | ((planner_plan_zc == 9'd192) ? 5'd31 : 5'd0) |
      ((planner_plan_zc == 9'd208) ? 5'd25 : 5'd0) | ((planner_plan_zc == 9'd224) ? 5'd31 : 5'd0);
  assign block_ready = !shared_valid;

  always @(*) begin
    case ({shared_bg, shared_rv})
      3'd0: start_column = 6'd0;
      3'd1: start_column = 6'd17;
      3'd2: start_column = 6'd33;
      3'd3: start_column = 6'd56;
      3'd4: start_column = 6'd0;
      3'd5: start_column = 6'd13;
      3'd6: start_column = 6'd25;
      default: start_column = 6'd43;
    endcase
  end

  assign plan_limited_trial = {plan_limited_remainder, plan_limited_quotient[5]} - {1'b0, shared_size};
  assign plan_symbols_trial = {plan_symbols_remainder, plan_symbols_quotient[19]} - {1'b0, plan_divisor};
  assign plan_laps_trial = {plan_laps_remainder, plan_laps_quotient[19]} - {1'b0, plan_period};
  assign shared_ready = plan_rounds_known && plan_ready;
  assign plan_ready = !planned_valid;
  assign columns_last_trial = {columns_last_remainder, columns_last_quotient[6]} - {1'b0, planned_zc};
  assign columns_limit_trial = {columns_limit_remainder, columns_limit_quotient[6]} - {1'b0, planned_zc};
  assign planned_ready = columns_last_column_known && columns_ready;

  always @(posedge clk) begin
    if (rst) begin
      block_busy <= 1'b0;
      block_done <= 1'b1;
      block_long <= 1'b0;
      shared_valid <= 1'b0;
      plan_period_known <= 1'b0;
      plan_column_known <= 1'b0;
      plan_reach_running <= 1'b0;
      plan_reach_known <= 1'b0;
      plan_limited_running <= 1'b0;
      plan_limited_known <= 1'b0;
      plan_k0_running <= 1'b0;
      plan_k0_known <= 1'b0;
      plan_start_past_known <= 1'b0;
      plan_start_inside_known <= 1'b0;
      plan_start_known <= 1'b0;
      plan_before_end_known <= 1'b0;
      plan_first_known <= 1'b0;
      plan_divisor_known <= 1'b0;
      plan_symbols_running <= 1'b0;
      plan_symbols_known <= 1'b0;
      plan_laps_running <= 1'b0;
      plan_laps_known <= 1'b0;
      plan_last_symbol_known <= 1'b0;
      plan_rounds_known <= 1'b0;
      planned_valid <= 1'b0;
      columns_takes_all_known <= 1'b0;
      columns_end_known <= 1'b0;
      columns_reach_known <= 1'b0;
      columns_wrapped_known <= 1'b0;
      columns_last_stored_known <= 1'b0;
      columns_is_late_known <= 1'b0;
      columns_last_place_known <= 1'b0;
      columns_last_running <= 1'b0;
      columns_last_known <= 1'b0;
      columns_limit_place_known <= 1'b0;
      columns_limit_running <= 1'b0;
      columns_limit_known <= 1'b0;
      columns_every_column_known <= 1'b0;
      columns_from_k0_known <= 1'b0;
      columns_last_column_known <= 1'b0;
    end else begin
      if (block_moves) begin
        if (block_done) begin
          block_busy <= planner_plan_bad_known && !coding_frame_taken;
          block_done <= !(planner_plan_bad_known && !coding_frame_taken) ||
              ((!planner_plan_bad ? planner_plan_last_block : 9'd0) == 9'd0);
        end else begin
          block_done <= block_next == block_job_block_top;
        end
      end
      if (block_busy && block_ready) block_long <= !block_done && (block_long || (block_block == block_job_last_short));
      shared_valid <= shared_valid ? !shared_ready : block_busy;
      plan_period_known <= shared_valid && !shared_ready;
      plan_column_known <= plan_period_known && !shared_ready;
      plan_reach_running <= plan_column_known && !shared_ready;
      plan_reach_known <= plan_reach_running && (plan_reach_known || (plan_reach_steps == 3'd5)) && !shared_ready;
      plan_limited_running <= plan_reach_known && !shared_ready;
      plan_limited_known <= plan_limited_running && (plan_limited_known || (plan_limited_steps == 3'd5)) &&
          !shared_ready;
      plan_k0_running <= plan_limited_known && !shared_ready;
      plan_k0_known <= plan_k0_running && (plan_k0_known || (plan_k0_steps == 3'd5)) && !shared_ready;
      plan_start_past_known <= plan_k0_known && !shared_ready;
      plan_start_inside_known <= plan_start_past_known && !shared_ready;
      plan_start_known <= plan_start_inside_known && !shared_ready;
      plan_before_end_known <= plan_start_known && !shared_ready;
      plan_first_known <= plan_before_end_known && !shared_ready;
      plan_divisor_known <= plan_first_known && !shared_ready;
      plan_symbols_running <= plan_divisor_known && !shared_ready;
      plan_symbols_known <= plan_symbols_running && (plan_symbols_known || (plan_symbols_steps == 5'd19)) &&
          !shared_ready;
      plan_laps_running <= plan_symbols_known && !shared_ready;
      plan_laps_known <= plan_laps_running && (plan_laps_known || (plan_laps_steps == 5'd19)) && !shared_ready;
      plan_last_symbol_known <= plan_laps_known && !shared_ready;
      plan_rounds_known <= plan_last_symbol_known && !shared_ready;
      planned_valid <= planned_valid ? !planned_ready : plan_rounds_known;
      columns_takes_all_known <= planned_valid && !planned_ready;
      columns_end_known <= columns_takes_all_known && !planned_ready;
      columns_reach_known <= columns_end_known && !planned_ready;
      columns_wrapped_known <= columns_reach_known && !planned_ready;
      columns_last_stored_known <= columns_wrapped_known && !planned_ready;
      columns_is_late_known <= columns_last_stored_known && !planned_ready;
      columns_last_place_known <= columns_is_late_known && !planned_ready;
      columns_last_running <= columns_last_place_known && !planned_ready;
      columns_last_known <= columns_last_running && (columns_last_known || (columns_last_steps == 3'd6)) &&
          !planned_ready;
      columns_limit_place_known <= columns_last_known && !planned_ready;
      columns_limit_running <= columns_limit_place_known && !planned_ready;
      columns_limit_known <= columns_limit_running && (columns_limit_known || (columns_limit_steps == 3'd6)) &&
          !planned_ready;
      columns_every_column_known <= columns_limit_known && !planned_ready;
      columns_from_k0_known <= columns_every_column_known && !planned_ready;
      columns_last_column_known <= columns_from_k0_known && !planned_ready;
    end
  end

  always @(posedge clk) begin
    if (coding_frame_ready) begin
      block_job_bg <= cfg_bg;
      block_job_mod <= cfg_mod;
      block_job_length <= {planner_plan_short[19:0], 1'b0};
      block_job_rv <= cfg_rv;
      block_job_bad <= planner_plan_bad;
      block_job_long_length <= planner_plan_long;
      block_job_last_short <= planner_plan_last_short;
      block_job_which_crc <= planner_plan_short_crc;
      block_job_several <= planner_plan_several;
      block_job_block_bytes <= planner_plan_block_bytes;
      block_job_zc <= planner_plan_zc;
      block_job_filler_start <= planner_plan_filler_start;
      block_job_filler <= planner_plan_filler;
      block_job_information_bits <= planner_plan_information;
      block_job_size <= planner_plan_coded_bits;
      block_job_stored <= planner_plan_stored;
      block_job_filler_end <= planner_plan_filler_end;
      block_job_ncb <= planner_plan_ncb;
      block_job_top_lane <= block_job_top_lane_term_5 | ((planner_plan_zc == 9'd240) ? 5'd29 : 5'd0) |
          ((planner_plan_zc == 9'd256) ? 5'd31 : 5'd0) | ((planner_plan_zc == 9'd288) ? 5'd31 : 5'd0) |
          ((planner_plan_zc == 9'd320) ? 5'd31 : 5'd0) | ((planner_plan_zc == 9'd352) ? 5'd31 : 5'd0) |
          ((planner_plan_zc == 9'd384) ? 5'd31 : 5'd0);
      block_job_block_top <= !planner_plan_bad ? planner_plan_last_block : 9'd0;
    end
    if (block_moves) begin
      if (block_done) begin
        block_next <= 9'd1;
        block_block <= 9'd0;
      end else begin
        block_next <= block_next + 9'd1;
        block_block <= block_next;
      end
    end
    if (!shared_valid) begin
      shared_bg <= block_job_bg;
      shared_mod <= block_job_mod;
      shared_length <= block_long ? block_job_long_length : block_job_length;
      shared_rv <= block_job_rv;
      shared_bad <= block_job_bad;
      shared_which_crc <= block_job_which_crc;
      shared_several <= block_job_several;
      shared_block_bytes <= block_job_block_bytes;
      shared_zc <= block_job_zc;
      shared_filler_start <= block_job_filler_start;
      shared_filler <= block_job_filler;
      shared_information_bits <= block_job_information_bits;
      shared_size <= block_job_size;
      shared_stored <= block_job_stored;
      shared_filler_end <= block_job_filler_end;
      shared_ncb <= block_job_ncb;
      shared_top_lane <= block_job_top_lane;
      shared_last <= block_done;
      shared_final_block <= block_done;
    end
    plan_period <= (shared_stored[14:3] == 12'd0) ? {shared_stored[11:0], 3'd0} : shared_stored;
    plan_column <= start_column;
    if (!plan_reach_running) begin
      plan_reach_steps <= 3'd0;
      plan_reach <= {15'd0, plan_column};
    end else if (!plan_reach_known) begin
      plan_reach_steps <= plan_reach_steps + 3'd1;
      plan_reach <= {({1'b0, plan_reach[20:6]} + {1'b0, (plan_reach[0] ? shared_ncb : 15'd0)}), plan_reach[5:1]};
    end
    if (!plan_limited_running) begin
      plan_limited_steps <= 3'd0;
      plan_limited_quotient <= plan_reach[5:0];
      plan_limited_remainder <= plan_reach[20:6];
    end else if (!plan_limited_known) begin
      plan_limited_steps <= plan_limited_steps + 3'd1;
      plan_limited_quotient <= {plan_limited_quotient[4:0], !plan_limited_trial[15]};
      plan_limited_remainder <= plan_limited_trial[15] ? {plan_limited_remainder[13:0], plan_limited_quotient[5]} :
          plan_limited_trial[14:0];
    end
    if (!plan_k0_running) begin
      plan_k0_steps <= 3'd0;
      plan_k0 <= {9'd0, plan_limited_quotient};
    end else if (!plan_k0_known) begin
      plan_k0_steps <= plan_k0_steps + 3'd1;
      plan_k0 <= {({1'b0, plan_k0[14:6]} + {1'b0, (plan_k0[0] ? shared_zc : 9'd0)}), plan_k0[5:1]};
    end
    plan_start_past <= {1'b0, plan_k0} - {1'b0, shared_filler_start};
    plan_start_inside <= plan_start_past[14:0] < shared_filler;
    plan_start <= plan_k0 - (!plan_start_past[15] ? (plan_start_inside ? plan_start_past[14:0] : shared_filler) :
        15'd0);
    plan_before_end <= plan_start != shared_stored;
    plan_first <= plan_before_end ? plan_start : 15'd0;
    case (shared_mod)
      2'd0: plan_divisor <= 3'd1;
      2'd1: plan_divisor <= 3'd2;
      2'd2: plan_divisor <= 3'd3;
      default: plan_divisor <= 3'd4;
    endcase
    if (!plan_symbols_running) begin
      plan_symbols_steps <= 5'd0;
      plan_symbols_quotient <= shared_length[20:1];
      plan_symbols_remainder <= 3'd0;
    end else if (!plan_symbols_known) begin
      plan_symbols_steps <= plan_symbols_steps + 5'd1;
      plan_symbols_quotient <= {plan_symbols_quotient[18:0], !plan_symbols_trial[3]};
      plan_symbols_remainder <= plan_symbols_trial[3] ? {plan_symbols_remainder[1:0], plan_symbols_quotient[19]} :
          plan_symbols_trial[2:0];
    end
    if (!plan_laps_running) begin
      plan_laps_steps <= 5'd0;
      plan_laps_quotient <= plan_symbols_quotient;
      plan_laps_remainder <= 15'd0;
    end else if (!plan_laps_known) begin
      plan_laps_steps <= plan_laps_steps + 5'd1;
      plan_laps_quotient <= {plan_laps_quotient[18:0], !plan_laps_trial[15]};
      plan_laps_remainder <= plan_laps_trial[15] ? {plan_laps_remainder[13:0], plan_laps_quotient[19]} :
          plan_laps_trial[14:0];
    end
    plan_last_symbol <= plan_symbols_quotient - 20'd1;
    plan_rounds <= !shared_bad ? ({1'b0, plan_last_symbol[19:3]} + 18'd1) : 18'd0;
    if (!planned_valid) begin
      planned_bg <= shared_bg;
      planned_mod <= shared_mod;
      planned_length <= shared_length;
      planned_bad <= shared_bad;
      planned_which_crc <= shared_which_crc;
      planned_several <= shared_several;
      planned_block_bytes <= shared_block_bytes;
      planned_zc <= shared_zc;
      planned_filler_start <= shared_filler_start;
      planned_filler <= shared_filler;
      planned_information_bits <= shared_information_bits;
      planned_stored <= shared_stored;
      planned_filler_end <= shared_filler_end;
      planned_ncb <= shared_ncb;
      planned_top_lane <= shared_top_lane;
      planned_last <= shared_last;
      planned_final_block <= shared_final_block;
      planned_first <= plan_first;
      planned_k0 <= plan_k0;
      planned_k0_column <= plan_limited_quotient;
      planned_step <= plan_laps_remainder;
      planned_step_less_period <= {1'b0, plan_laps_remainder} - {1'b0, plan_period};
      planned_round_less_period <= 16'd8 - {1'b0, plan_period};
      case (shared_mod)
        2'd0: planned_last_part <= 3'd1;
        2'd1: planned_last_part <= 3'd3;
        2'd2: planned_last_part <= 3'd5;
        default: planned_last_part <= 3'd7;
      endcase
      planned_last_symbol <= plan_last_symbol[2:0];
      planned_rounds <= plan_rounds;
    end
    columns_takes_all <= planned_length >= {6'd0, planned_stored};
    columns_end <= {1'b0, planned_first} + planned_length[15:0];
    columns_reach <= columns_end - 16'd1;
    columns_wrapped <= columns_reach - {1'b0, planned_stored};
    columns_last_stored <= !columns_wrapped[15] ? columns_wrapped[14:0] : columns_reach[14:0];
    columns_is_late <= columns_last_stored >= planned_filler_start;
    columns_last_place <= columns_last_stored + (columns_is_late ? planned_filler : 15'd0);
    if (!columns_last_running) begin
      columns_last_steps <= 3'd0;
      columns_last_quotient <= columns_last_place[6:0];
      columns_last_remainder <= {1'b0, columns_last_place[14:7]};
    end else if (!columns_last_known) begin
      columns_last_steps <= columns_last_steps + 3'd1;
      columns_last_quotient <= {columns_last_quotient[5:0], !columns_last_trial[9]};
      columns_last_remainder <= columns_last_trial[9] ? {columns_last_remainder[7:0], columns_last_quotient[6]} :
          columns_last_trial[8:0];
    end
    columns_limit_place <= planned_ncb - 15'd1;
    if (!columns_limit_running) begin
      columns_limit_steps <= 3'd0;
      columns_limit_quotient <= columns_limit_place[6:0];
      columns_limit_remainder <= {1'b0, columns_limit_place[14:7]};
    end else if (!columns_limit_known) begin
      columns_limit_steps <= columns_limit_steps + 3'd1;
      columns_limit_quotient <= {columns_limit_quotient[5:0], !columns_limit_trial[9]};
      columns_limit_remainder <= columns_limit_trial[9] ? {columns_limit_remainder[7:0], columns_limit_quotient[6]} :
          columns_limit_trial[8:0];
    end
    columns_every_column <= columns_takes_all ||
        (!columns_wrapped[15] && (columns_last_quotient >= {1'b0, planned_k0_column}));
    columns_from_k0 <= !columns_every_column && (planned_first != 15'd0);
    columns_last_column <= columns_every_column ? columns_limit_quotient : columns_last_quotient;
  end

  wire [5:0] unused_bits = planner_plan_short[25:20];
endmodule

// The transport block's CRC, its code blocks, and theirs.
// Described in CodeBlockCutter.java, ByteSlots.java, CrcDivider.java, NrSchTransmitter.java.
module harqgen_nr_sch_tx_cutter (
  input  wire        clk,
  input  wire        rst,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [7:0]  in_data,
  input  wire        in_last,
  // block_planner_planned_*
  input  wire        block_planner_planned_bad,
  input  wire        block_planner_planned_which_crc,
  input  wire        block_planner_planned_several,
  input  wire [10:0] block_planner_planned_block_bytes,
  input  wire        block_planner_planned_last,
  // block_planner_columns_*
  input  wire        block_planner_columns_last_column_known,
  // cut_job_*
  input  wire        cut_job_taken,
  output wire        cut_job_ready,
  // cut_*
  output wire        cut_valid,
  input  wire        cut_ready,
  output wire        cut_bad,
  output wire        cut_last,
  output wire [7:0]  cut_data
);

  reg         slot_busy;
  reg         slot_done;
  wire        slot_ready;
  wire        slot_moves;
  reg         slot_job_bad;
  reg         slot_job_which_crc;
  reg         slot_job_several;
  reg         slot_job_final_block;
  reg  [2:0]  slot_job_tail;
  reg  [10:0] slot_bytes_after;
  reg         slot_near_end;
  reg         sorted_skid_empty;
  wire        sorted_skid_valid;
  wire        sorted_skid_ready;
  reg         sorted_skid_held_bad;
  reg         sorted_skid_held_which_crc;
  reg         sorted_skid_held_last;
  reg         sorted_skid_held_final_block;
  reg         sorted_skid_held_payload;
  reg         sorted_skid_held_due;
  reg         sorted_skid_held_in_block_crc;
  wire        sorted_skid_bad;
  wire        sorted_skid_which_crc;
  wire        sorted_skid_last;
  wire        sorted_skid_final_block;
  wire        sorted_skid_payload;
  wire        sorted_skid_due;
  wire        sorted_skid_in_block_crc;
  reg         sorted_valid;
  wire        sorted_ready;
  reg         sorted_bad;
  reg         sorted_which_crc;
  reg         sorted_last;
  reg         sorted_final_block;
  reg         sorted_payload;
  reg         sorted_due;
  reg         sorted_in_block_crc;
  reg         input_ended;
  reg         input_misfit;
  wire        input_listens;
  wire        input_ready;
  wire        input_fault;
  reg         byte_skid_empty;
  wire        byte_skid_valid;
  wire        byte_skid_ready;
  reg         byte_skid_held_bad;
  reg         byte_skid_held_which_crc;
  reg         byte_skid_held_last;
  reg         byte_skid_held_final_block;
  reg         byte_skid_held_payload;
  reg         byte_skid_held_in_block_crc;
  reg  [7:0]  byte_skid_held_data;
  wire        byte_skid_bad;
  wire        byte_skid_which_crc;
  wire        byte_skid_last;
  wire        byte_skid_final_block;
  wire        byte_skid_payload;
  wire        byte_skid_in_block_crc;
  wire [7:0]  byte_skid_data;
  reg         byte_valid;
  wire        byte_ready;
  reg         byte_bad;
  reg         byte_which_crc;
  reg         byte_last;
  reg         byte_final_block;
  reg         byte_payload;
  reg         byte_in_block_crc;
  reg  [7:0]  byte_data;
  reg  [31:0] transport_crc;
  wire [7:0]  crc0_dividend;
  wire [7:0]  crc0_quotient;
  wire [31:0] crc0_divided;
  wire [7:0]  crc1_dividend;
  wire [7:0]  crc1_quotient;
  wire [23:0] crc1_divided;
  reg         checked_valid;
  reg         checked_bad;
  reg         checked_last;
  reg         checked_in_block_crc;
  reg  [31:0] block_crc;
  wire [7:0]  block_dividend;
  wire [7:0]  block_quotient;
  wire [31:0] block_divided;
  reg         closed_valid;
  reg         closed_bad;
  reg         closed_last;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [7:0]  out_data;
  reg         cut_empty;
  reg         cut_held_bad;
  reg         cut_held_last;
  reg  [7:0]  cut_held_data;
  wire        sorted_skid_held_in_block_crc_term;
  wire        sorted_ready_term;
  wire [31:0] crc0_divided_term;
  wire [23:0] crc1_divided_term;
  wire [31:0] block_divided_term;

  assign slot_moves = slot_ready || !slot_busy;
  assign cut_job_ready = slot_moves && slot_done;
  assign slot_ready = sorted_skid_empty;
  assign sorted_skid_valid = slot_busy || !sorted_skid_empty;
  assign sorted_skid_held_in_block_crc_term = slot_job_several && slot_near_end && !slot_bytes_after[2] &&
      (slot_bytes_after[1:0] < 2'd3);
  assign sorted_skid_bad = sorted_skid_empty ? slot_job_bad : sorted_skid_held_bad;
  assign sorted_skid_which_crc = sorted_skid_empty ? slot_job_which_crc : sorted_skid_held_which_crc;
  assign sorted_skid_last = sorted_skid_empty ? slot_done : sorted_skid_held_last;
  assign sorted_skid_final_block = sorted_skid_empty ? slot_job_final_block : sorted_skid_held_final_block;
  assign sorted_skid_payload = sorted_skid_empty ? !(slot_near_end && (slot_bytes_after[2:0] < slot_job_tail)) :
      sorted_skid_held_payload;
  assign sorted_skid_due = sorted_skid_empty ?
      (slot_job_final_block && slot_near_end && (slot_bytes_after[2:0] == slot_job_tail)) : sorted_skid_held_due;
  assign sorted_skid_in_block_crc = sorted_skid_empty ? sorted_skid_held_in_block_crc_term :
      sorted_skid_held_in_block_crc;
  assign sorted_skid_ready = sorted_ready || !sorted_valid;
  assign input_listens = !input_ended && (sorted_payload || sorted_due);
  assign sorted_ready_term = !input_listens || (in_valid && !(sorted_due && !in_last));
  assign sorted_ready = input_ready && sorted_ready_term;
  assign in_ready = input_ready && sorted_valid && input_listens;
  assign input_fault = input_misfit || (input_listens ? (in_valid && (!sorted_payload || (sorted_due && !in_last))) :
      sorted_payload);
  assign input_ready = byte_skid_empty;
  assign byte_skid_valid = (sorted_valid && sorted_ready_term) || !byte_skid_empty;
  assign byte_skid_bad = byte_skid_empty ? (sorted_bad || input_fault) : byte_skid_held_bad;
  assign byte_skid_which_crc = byte_skid_empty ? sorted_which_crc : byte_skid_held_which_crc;
  assign byte_skid_last = byte_skid_empty ? sorted_last : byte_skid_held_last;
  assign byte_skid_final_block = byte_skid_empty ? sorted_final_block : byte_skid_held_final_block;
  assign byte_skid_payload = byte_skid_empty ? (sorted_payload && !input_ended) : byte_skid_held_payload;
  assign byte_skid_in_block_crc = byte_skid_empty ? sorted_in_block_crc : byte_skid_held_in_block_crc;
  assign byte_skid_data = byte_skid_empty ? in_data : byte_skid_held_data;
  assign byte_skid_ready = byte_ready || !byte_valid;
  assign crc0_dividend = transport_crc[15:8] ^ byte_data;
  assign crc0_quotient = {(^crc0_dividend[7:2]), (^crc0_dividend[6:1]), (^crc0_dividend[5:0]), (^crc0_dividend[4:0]),
      (^crc0_dividend[3:0]), (^crc0_dividend[2:0]), (^crc0_dividend[1:0]), crc0_dividend[0]} & {8{byte_payload}};
  assign crc0_divided_term = {crc0_quotient[7], (^crc0_quotient[7:6]), (^crc0_quotient[6:5]),
      (^{crc0_quotient[7], crc0_quotient[5:4]}), (^{crc0_quotient[7:6], crc0_quotient[4:3]}),
      (^{crc0_quotient[7:5], crc0_quotient[3:2]}), (^{crc0_quotient[7:4], crc0_quotient[2:1]}),
      (^{crc0_quotient[7:3], crc0_quotient[1:0]}), (^{crc0_quotient[6:2], crc0_quotient[0]}), (^crc0_quotient[5:1]),
      (^{crc0_quotient[7], crc0_quotient[4:0]}), (^{crc0_quotient[7:6], crc0_quotient[3:0]}),
      (^{crc0_quotient[6:5], crc0_quotient[2:0]}), (^{crc0_quotient[5:4], crc0_quotient[1:0]}),
      (^{crc0_quotient[7], crc0_quotient[4:3], crc0_quotient[0]}), (^{crc0_quotient[6], crc0_quotient[3:2]}),
      (^{crc0_quotient[5], crc0_quotient[2:1]}), (^{crc0_quotient[7], crc0_quotient[4], crc0_quotient[1:0]}),
      (^{crc0_quotient[7:6], crc0_quotient[3], crc0_quotient[0]}), (^{crc0_quotient[6:5], crc0_quotient[2]}),
      (^{crc0_quotient[5:4], crc0_quotient[1]}), (^{crc0_quotient[4:3], crc0_quotient[0]}), (^crc0_quotient[3:2]),
      (^{crc0_quotient[7], crc0_quotient[2:1]}), (^{crc0_quotient[7:6], crc0_quotient[1:0]}),
      (^{crc0_quotient[6:5], crc0_quotient[0]}), (^crc0_quotient[5:4]), (^crc0_quotient[4:3]), (^crc0_quotient[3:2]),
      (^crc0_quotient[2:1]), (^crc0_quotient[1:0]), crc0_quotient[0]};
  assign crc0_divided = {8'd0, transport_crc[31:8]} ^ crc0_divided_term;
  assign crc1_dividend = transport_crc[15:8] ^ byte_data;
  assign crc1_quotient = {(^{crc1_dividend[7], crc1_dividend[3]}), (^{crc1_dividend[6], crc1_dividend[2]}),
      (^{crc1_dividend[5], crc1_dividend[1]}), (^{crc1_dividend[4], crc1_dividend[0]}), crc1_dividend[3:0]} &
      {8{byte_payload}};
  assign crc1_divided_term = {crc1_quotient[7:3], (^{crc1_quotient[7], crc1_quotient[2]}),
      (^{crc1_quotient[6], crc1_quotient[1]}), (^{crc1_quotient[5], crc1_quotient[0]}), crc1_quotient[4:1],
      (^{crc1_quotient[7], crc1_quotient[0]}), crc1_quotient[6:4], (^{crc1_quotient[7], crc1_quotient[3]}),
      (^{crc1_quotient[6], crc1_quotient[2]}), (^{crc1_quotient[5], crc1_quotient[1]}),
      (^{crc1_quotient[4], crc1_quotient[0]}), crc1_quotient[3:0]};
  assign crc1_divided = {8'd0, transport_crc[23:8]} ^ crc1_divided_term;
  assign block_dividend = block_crc[15:8] ^ transport_crc[7:0];
  assign block_quotient = {(^block_dividend), (^block_dividend[6:0]), (^block_dividend[5:0]), (^block_dividend[4:0]),
      (^block_dividend[3:0]), (^block_dividend[2:0]), (^block_dividend[1:0]), block_dividend[0]} &
      {8{!checked_in_block_crc}};
  assign block_divided_term = {block_quotient[7], (^block_quotient[7:6]), (^block_quotient[6:5]),
      (^block_quotient[5:4]), (^block_quotient[4:3]), (^{block_quotient[7], block_quotient[3:2]}),
      (^{block_quotient[7:6], block_quotient[2:1]}), (^{block_quotient[6:5], block_quotient[1:0]}),
      (^{block_quotient[5:4], block_quotient[0]}), (^block_quotient[4:3]), (^block_quotient[3:2]),
      (^block_quotient[2:1]), (^block_quotient[1:0]), block_quotient[0], 9'd0, block_quotient[7],
      (^block_quotient[7:6]), (^block_quotient[6:5]), (^block_quotient[5:4]), (^block_quotient[4:3]),
      (^block_quotient[3:2]), (^block_quotient[2:1]), (^block_quotient[1:0]), block_quotient[0]};
  assign block_divided = {8'd0, block_crc[31:8]} ^ block_divided_term;
  assign byte_ready = out_ready || !out_valid;
  assign out_ready = cut_empty;
  assign cut_valid = out_valid || !cut_empty;
  assign cut_bad = cut_empty ? out_bad : cut_held_bad;
  assign cut_last = cut_empty ? out_last : cut_held_last;
  assign cut_data = cut_empty ? out_data : cut_held_data;

  always @(posedge clk) begin
    if (rst) begin
      slot_busy <= 1'b0;
      slot_done <= 1'b1;
      sorted_skid_empty <= 1'b1;
      sorted_valid <= 1'b0;
      input_misfit <= 1'b0;
      input_ended <= 1'b0;
      byte_skid_empty <= 1'b1;
      byte_valid <= 1'b0;
      transport_crc <= 32'h0;
      checked_valid <= 1'b0;
      block_crc <= 32'h0;
      closed_valid <= 1'b0;
      out_valid <= 1'b0;
      cut_empty <= 1'b1;
    end else begin
      if (slot_moves) begin
        if (slot_done) begin
          slot_busy <= block_planner_columns_last_column_known && !cut_job_taken;
          slot_done <= !(block_planner_columns_last_column_known && !cut_job_taken) || block_planner_planned_bad;
        end else begin
          slot_done <= slot_near_end && (slot_bytes_after[2:0] == 3'd1);
        end
      end
      sorted_skid_empty <= sorted_skid_ready || !sorted_skid_valid;
      if (sorted_skid_ready) sorted_valid <= sorted_skid_valid;
      if (sorted_valid) input_misfit <= input_fault;
      if (in_valid && in_ready) input_ended <= in_last;
      if (sorted_valid && sorted_ready_term && input_ready && sorted_last && sorted_final_block) begin
        input_ended <= 1'b0;
        input_misfit <= 1'b0;
      end
      byte_skid_empty <= byte_skid_ready || !byte_skid_valid;
      if (byte_skid_ready) byte_valid <= byte_skid_valid;
      if (byte_valid && byte_ready && !byte_in_block_crc) begin
        transport_crc <= byte_which_crc ? {8'd0, crc1_divided} : crc0_divided;
      end
      if (byte_valid && byte_ready && byte_last && byte_final_block) begin
        transport_crc <= {24'h0, (byte_which_crc ? crc1_divided[7:0] : crc0_divided[7:0])};
      end
      if (byte_ready) checked_valid <= byte_valid;
      if (checked_valid && byte_ready) block_crc <= {(!checked_last ? block_divided[31:8] : 24'h0), block_divided[7:0]};
      if (byte_ready) closed_valid <= checked_valid;
      if (byte_ready) out_valid <= closed_valid;
      cut_empty <= cut_ready || !cut_valid;
    end
  end

  always @(posedge clk) begin
    if (cut_job_ready) begin
      slot_job_bad <= block_planner_planned_bad;
      slot_job_which_crc <= block_planner_planned_which_crc;
      slot_job_several <= block_planner_planned_several;
      slot_job_final_block <= block_planner_planned_last;
      slot_job_tail <= !block_planner_planned_bad ?
          ((block_planner_planned_several ? 3'd3 : 3'd0) +
          (block_planner_planned_last ? (block_planner_planned_which_crc ? 3'd2 : 3'd3) : 3'd0)) : 3'd0;
    end
    if (slot_moves) begin
      if (slot_done) begin
        slot_bytes_after <= !block_planner_planned_bad ? (block_planner_planned_block_bytes - 11'd1) : 11'd0;
        slot_near_end <= ((block_planner_planned_block_bytes[10:4] == 7'd0) &&
            (block_planner_planned_block_bytes[3:0] < 4'd9)) || block_planner_planned_bad;
      end else begin
        slot_bytes_after <= slot_bytes_after - 11'd1;
        slot_near_end <= (slot_bytes_after[10:4] == 7'd0) && (slot_bytes_after[3:0] < 4'd9);
      end
    end
    if (sorted_skid_empty) begin
      sorted_skid_held_bad <= slot_job_bad;
      sorted_skid_held_which_crc <= slot_job_which_crc;
      sorted_skid_held_last <= slot_done;
      sorted_skid_held_final_block <= slot_job_final_block;
      sorted_skid_held_payload <= !(slot_near_end && (slot_bytes_after[2:0] < slot_job_tail));
      sorted_skid_held_due <= slot_job_final_block && slot_near_end && (slot_bytes_after[2:0] == slot_job_tail);
      sorted_skid_held_in_block_crc <= sorted_skid_held_in_block_crc_term;
    end
    if (sorted_skid_ready) begin
      sorted_bad <= sorted_skid_bad;
      sorted_which_crc <= sorted_skid_which_crc;
      sorted_last <= sorted_skid_last;
      sorted_final_block <= sorted_skid_final_block;
      sorted_payload <= sorted_skid_payload;
      sorted_due <= sorted_skid_due;
      sorted_in_block_crc <= sorted_skid_in_block_crc;
    end
    if (byte_skid_empty) begin
      byte_skid_held_bad <= sorted_bad || input_fault;
      byte_skid_held_which_crc <= sorted_which_crc;
      byte_skid_held_last <= sorted_last;
      byte_skid_held_final_block <= sorted_final_block;
      byte_skid_held_payload <= sorted_payload && !input_ended;
      byte_skid_held_in_block_crc <= sorted_in_block_crc;
      byte_skid_held_data <= in_data;
    end
    if (byte_skid_ready) begin
      byte_bad <= byte_skid_bad;
      byte_which_crc <= byte_skid_which_crc;
      byte_last <= byte_skid_last;
      byte_final_block <= byte_skid_final_block;
      byte_payload <= byte_skid_payload;
      byte_in_block_crc <= byte_skid_in_block_crc;
      byte_data <= byte_skid_data;
    end
    if (byte_ready) begin
      checked_bad <= byte_bad;
      checked_last <= byte_last;
      checked_in_block_crc <= byte_in_block_crc;
    end
    if (byte_ready) begin
      closed_bad <= checked_bad;
      closed_last <= checked_last;
    end
    if (byte_ready) begin
      out_bad <= closed_bad;
      out_last <= closed_last;
      out_data <= block_crc[7:0];
    end
    if (cut_empty) begin
      cut_held_bad <= out_bad;
      cut_held_last <= out_last;
      cut_held_data <= out_data;
    end
  end
endmodule

// Each code block and its fillers in the encoder's words.
// Described in PieceGearbox.java.
module harqgen_nr_sch_tx_gearbox (
  input  wire        clk,
  input  wire        rst,
  // block_planner_planned_*
  input  wire        block_planner_planned_bad,
  input  wire [14:0] block_planner_planned_information_bits,
  input  wire [4:0]  block_planner_planned_top_lane,
  // block_planner_columns_*
  input  wire        block_planner_columns_last_column_known,
  // word_job_*
  input  wire        word_job_taken,
  output wire        word_job_ready,
  // cutter_cut_*
  input  wire        cutter_cut_valid,
  output wire        cutter_cut_ready,
  input  wire        cutter_cut_bad,
  input  wire        cutter_cut_last,
  input  wire [7:0]  cutter_cut_data,
  // words_*
  output reg         words_valid,
  input  wire        words_ready,
  output reg         words_last,
  output reg         words_bad,
  // word_*
  output reg  [7:0]  word_piece0,
  output reg  [7:0]  word_piece1,
  output reg  [7:0]  word_piece2,
  output reg  [7:0]  word_piece3
);

  reg         word_busy;
  reg         word_done;
  wire        word_ready;
  wire        word_moves;
  reg         word_job_bad;
  reg  [4:0]  word_job_top_lane;
  reg  [14:0] word_bits_left;
  reg  [1:0]  piece;
  wire        piece_is_final;
  wire        piece_ready;
  reg         numbered_valid;
  wire        numbered_ready;
  reg         numbered_bad;
  reg         numbered_last;
  reg  [1:0]  numbered_piece;
  reg         numbered_final_piece;
  reg  [2:0]  numbered_top_bit;
  reg  [2:0]  spare;
  reg         slot_skid_empty;
  wire        slot_skid_valid;
  wire        slot_skid_ready;
  reg         slot_skid_held_bad;
  reg         slot_skid_held_last;
  reg  [1:0]  slot_skid_held_piece;
  reg         slot_skid_held_final_piece;
  reg  [2:0]  slot_skid_held_spare;
  reg         slot_skid_held_needs_beat;
  wire        slot_skid_bad;
  wire        slot_skid_last;
  wire [1:0]  slot_skid_piece;
  wire        slot_skid_final_piece;
  wire [2:0]  slot_skid_spare;
  wire        slot_skid_needs_beat;
  reg         slot_valid;
  wire        slot_ready;
  reg         slot_bad;
  reg         slot_last;
  reg  [1:0]  slot_piece;
  reg         slot_final_piece;
  reg  [2:0]  slot_spare;
  reg         slot_needs_beat;
  reg         beats_ended;
  wire        filled_ready;
  reg  [7:0]  latest;
  reg         beats_refused;
  reg         pair_valid;
  wire        pair_ready;
  reg         pair_bad;
  reg         pair_last;
  reg  [1:0]  pair_piece;
  reg         pair_final_piece;
  reg  [2:0]  pair_spare;
  reg  [15:0] pair_data;
  wire [15:0] aligned;
  wire        slot_ready_term;

  assign word_moves = word_ready || !word_busy;
  assign word_job_ready = word_moves && word_done;
  assign piece_is_final = piece == word_job_top_lane[4:3];
  assign word_ready = piece_ready && piece_is_final;
  assign piece_ready = numbered_ready || !numbered_valid;
  assign numbered_ready = slot_skid_empty;
  assign slot_skid_valid = numbered_valid || !slot_skid_empty;
  assign slot_skid_bad = slot_skid_empty ? numbered_bad : slot_skid_held_bad;
  assign slot_skid_last = slot_skid_empty ? numbered_last : slot_skid_held_last;
  assign slot_skid_piece = slot_skid_empty ? numbered_piece : slot_skid_held_piece;
  assign slot_skid_final_piece = slot_skid_empty ? numbered_final_piece : slot_skid_held_final_piece;
  assign slot_skid_spare = slot_skid_empty ? spare : slot_skid_held_spare;
  assign slot_skid_needs_beat = slot_skid_empty ? (numbered_top_bit >= spare) : slot_skid_held_needs_beat;
  assign slot_skid_ready = slot_ready || !slot_valid;
  assign slot_ready_term = !(slot_needs_beat && !beats_ended) || cutter_cut_valid;
  assign slot_ready = filled_ready && slot_ready_term;
  assign cutter_cut_ready = filled_ready && slot_valid && slot_needs_beat && !beats_ended;
  assign filled_ready = pair_ready || !pair_valid;
  assign aligned = pair_data << pair_spare;
  assign pair_ready = words_ready || !words_valid;

  always @(posedge clk) begin
    if (rst) begin
      word_busy <= 1'b0;
      word_done <= 1'b1;
      piece <= 2'd0;
      numbered_valid <= 1'b0;
      spare <= 3'd0;
      slot_skid_empty <= 1'b1;
      slot_valid <= 1'b0;
      beats_ended <= 1'b0;
      beats_refused <= 1'b0;
      pair_valid <= 1'b0;
      words_valid <= 1'b0;
    end else begin
      if (word_moves) begin
        if (word_done) begin
          word_busy <= block_planner_columns_last_column_known && !word_job_taken;
          word_done <= !(block_planner_columns_last_column_known && !word_job_taken) || block_planner_planned_bad;
        end else begin
          word_done <= word_bits_left == {9'd0, word_job_top_lane, 1'b1};
        end
      end
      if (word_busy && piece_ready) piece <= !piece_is_final ? (piece + 2'd1) : 2'd0;
      if (piece_ready) numbered_valid <= word_busy;
      if (numbered_valid && numbered_ready) spare <= !numbered_last ? (spare + ~numbered_top_bit) : 3'd0;
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
      if (slot_valid && slot_ready) beats_ended <= !slot_last && (beats_ended || (slot_needs_beat && cutter_cut_last));
      if (slot_valid && slot_ready) begin
        beats_refused <= !slot_last && (beats_refused || (slot_needs_beat && !beats_ended && cutter_cut_bad));
      end
      if (filled_ready) pair_valid <= slot_valid && slot_ready_term;
      if (pair_ready) words_valid <= pair_valid && pair_final_piece;
    end
  end

  always @(posedge clk) begin
    if (word_job_ready) begin
      word_job_bad <= block_planner_planned_bad;
      word_job_top_lane <= block_planner_planned_top_lane;
    end
    if (word_moves) begin
      if (word_done) begin
        word_bits_left <= block_planner_planned_information_bits - 15'd1;
      end else begin
        word_bits_left <= word_bits_left + ~{10'd0, word_job_top_lane};
      end
    end
    if (piece_ready) begin
      numbered_bad <= word_job_bad;
      numbered_last <= word_done && piece_is_final;
      numbered_piece <= piece;
      numbered_final_piece <= piece == word_job_top_lane[4:3];
      numbered_top_bit <= word_job_top_lane[2:0] | {3{piece != word_job_top_lane[4:3]}};
    end
    if (slot_skid_empty) begin
      slot_skid_held_bad <= numbered_bad;
      slot_skid_held_last <= numbered_last;
      slot_skid_held_piece <= numbered_piece;
      slot_skid_held_final_piece <= numbered_final_piece;
      slot_skid_held_spare <= spare;
      slot_skid_held_needs_beat <= numbered_top_bit >= spare;
    end
    if (slot_skid_ready) begin
      slot_bad <= slot_skid_bad;
      slot_last <= slot_skid_last;
      slot_piece <= slot_skid_piece;
      slot_final_piece <= slot_skid_final_piece;
      slot_spare <= slot_skid_spare;
      slot_needs_beat <= slot_skid_needs_beat;
    end
    if (slot_valid && slot_ready && slot_needs_beat) begin
      latest <= (slot_needs_beat && !beats_ended) ? cutter_cut_data : 8'd0;
    end
    if (filled_ready) begin
      pair_bad <= slot_bad || (slot_needs_beat && !beats_ended && cutter_cut_bad) || beats_refused;
      pair_last <= slot_last;
      pair_piece <= slot_piece;
      pair_final_piece <= slot_final_piece;
      pair_spare <= slot_spare;
      pair_data <= {((slot_needs_beat && !beats_ended) ? cutter_cut_data : 8'd0), latest};
    end
    if (pair_ready) begin
      words_last <= pair_last;
      words_bad <= pair_bad;
    end
    if (pair_valid && pair_ready && (pair_piece == 2'd0)) word_piece0 <= aligned[15:8];
    if (pair_valid && pair_ready && (pair_piece == 2'd1)) word_piece1 <= aligned[15:8];
    if (pair_valid && pair_ready && (pair_piece == 2'd2)) word_piece2 <= aligned[15:8];
    if (pair_valid && pair_ready && (pair_piece == 2'd3)) word_piece3 <= aligned[15:8];
  end

  wire [7:0] unused_bits = aligned[7:0];
endmodule

// The columns of each code word that will be sent.
// Described in NrSchTransmitter.java, LdpcEncoder.java.
module harqgen_nr_sch_tx_encoder (
  input  wire        clk,
  input  wire        rst,
  // block_planner_planned_*
  input  wire        block_planner_planned_bg,
  input  wire        block_planner_planned_bad,
  input  wire [8:0]  block_planner_planned_zc,
  input  wire [5:0]  block_planner_planned_k0_column,
  // block_planner_columns_*
  input  wire [6:0]  block_planner_columns_limit_quotient,
  input  wire        block_planner_columns_from_k0,
  input  wire        block_planner_columns_last_column_known,
  input  wire [6:0]  block_planner_columns_last_column,
  // code_job_*
  input  wire        code_job_taken,
  output wire        code_job_ready,
  // gearbox_words_*
  input  wire        gearbox_words_valid,
  output wire        gearbox_words_ready,
  input  wire        gearbox_words_last,
  input  wire        gearbox_words_bad,
  // gearbox_word_*
  input  wire [7:0]  gearbox_word_piece0,
  input  wire [7:0]  gearbox_word_piece1,
  input  wire [7:0]  gearbox_word_piece2,
  input  wire [7:0]  gearbox_word_piece3,
  // encoded_*
  output reg         encoded_valid,
  input  wire        encoded_ready,
  output reg  [31:0] encoded_data,
  output reg  [6:0]  encoded_column,
  output reg         encoded_last,
  output reg         encoded_bad,
  output reg  [6:0]  encoded_first_column
);

  reg         encoder_job_valid;
  wire        encoder_job_ready;
  reg         encoder_job_bg;
  reg  [8:0]  encoder_job_zc;
  reg  [6:0]  encoder_job_first_column;
  reg  [6:0]  encoder_job_last_column;
  reg  [6:0]  encoder_job_limit_column;
  reg         encoder_job_bad;
  reg         own_job_taken;
  wire        own_job_ready;
  reg         passing_job_taken;
  wire        passing_job_ready;
  reg         sized_valid;
  wire        sized_ready;
  reg         sized_bg;
  reg  [5:0]  sized_size;
  reg  [6:0]  sized_first_column;
  reg  [6:0]  sized_last_column;
  reg  [6:0]  sized_limit_column;
  reg         sized_bad;
  reg         load_job_taken;
  wire        load_job_ready;
  reg         encode_job_taken;
  wire        encode_job_ready;
  wire        loader_arriving_ready;
  wire        loader_placed_valid;
  wire        loader_placed_last;
  wire        loader_placed_bad;
  wire [31:0] loader_placed_data;
  wire [4:0]  loader_placed_slot;
  wire [3:0]  loader_placed_word;
  wire        steps_out_valid;
  wire        steps_out_ready;
  wire [5:0]  steps_out_size;
  wire [6:0]  steps_out_column;
  wire [8:0]  steps_out_first_term;
  wire [4:0]  steps_out_terms;
  wire        steps_out_sends;
  wire        steps_out_stores;
  wire [4:0]  steps_out_target;
  wire        steps_out_waits;
  wire        steps_out_last;
  wire        steps_out_bad;
  wire        terms_out_valid;
  wire        terms_out_ready;
  wire [5:0]  terms_out_size;
  wire [6:0]  terms_out_column;
  wire        terms_out_sends;
  wire        terms_out_stores;
  wire [4:0]  terms_out_target;
  wire        terms_out_waits;
  wire        terms_out_last;
  wire        terms_out_bad;
  wire [3:0]  terms_out_word;
  wire        terms_out_continues;
  wire        terms_out_completes;
  wire [4:0]  terms_out_source;
  wire [4:0]  terms_out_lanes_below;
  wire [3:0]  terms_out_near_word;
  wire [4:0]  terms_out_lanes_above;
  wire [3:0]  terms_out_far_word;
  wire        store_result_due;
  wire [9:0]  store_result_address;
  wire [31:0] store_result;
  wire        store_blocks_read_ready;
  wire        store_fetched_valid;
  wire [5:0]  store_fetched_size;
  wire [6:0]  store_fetched_column;
  wire        store_fetched_sends;
  wire        store_fetched_stores;
  wire [4:0]  store_fetched_target;
  wire        store_fetched_last;
  wire        store_fetched_bad;
  wire [3:0]  store_fetched_word;
  wire        store_fetched_continues;
  wire        store_fetched_completes;
  wire [4:0]  store_fetched_lanes_below;
  wire [4:0]  store_fetched_lanes_above;
  wire        store_fetched_bank;
  wire [31:0] store_fetched_near;
  wire [31:0] store_fetched_far;
  wire [31:0] adder_sum;
  wire        adder_write;
  wire        adder_added_valid;
  wire [6:0]  adder_added_column;
  wire        adder_added_sends;
  wire [4:0]  adder_added_target;
  wire        adder_added_last;
  wire        adder_added_bad;
  wire [3:0]  adder_added_word;
  wire        adder_added_completes;
  wire        adder_added_bank;
  reg         passing_skid_empty;
  wire        passing_skid_valid;
  wire        passing_skid_ready;
  reg  [6:0]  passing_skid_held_first_column;
  wire [6:0]  passing_skid_first_column;
  reg         passing_valid;
  wire        passing_ready;
  reg  [6:0]  passing_first_column;
  wire        assertion;
  reg         encoded_skid_empty;
  wire        encoded_skid_valid;
  wire        encoded_skid_ready;
  reg  [31:0] encoded_skid_held_data;
  reg  [6:0]  encoded_skid_held_column;
  reg         encoded_skid_held_last;
  reg         encoded_skid_held_bad;
  reg  [6:0]  encoded_skid_held_first_column;
  wire [31:0] encoded_skid_data;
  wire [6:0]  encoded_skid_column;
  wire        encoded_skid_last;
  wire        encoded_skid_bad;
  wire [6:0]  encoded_skid_first_column;

  harqgen_nr_sch_tx_encoder_loader loader (
    .clk                 (clk),
    .rst                 (rst),
    .gearbox_words_valid (gearbox_words_valid),
    .gearbox_words_ready (gearbox_words_ready),
    .gearbox_words_last  (gearbox_words_last),
    .gearbox_words_bad   (gearbox_words_bad),
    .gearbox_word_piece0 (gearbox_word_piece0),
    .gearbox_word_piece1 (gearbox_word_piece1),
    .gearbox_word_piece2 (gearbox_word_piece2),
    .gearbox_word_piece3 (gearbox_word_piece3),
    .sized_valid         (sized_valid),
    .sized_bg            (sized_bg),
    .sized_size          (sized_size),
    .sized_bad           (sized_bad),
    .load_job_taken      (load_job_taken),
    .load_job_ready      (load_job_ready),
    .arriving_ready      (loader_arriving_ready),
    .placed_valid        (loader_placed_valid),
    .placed_last         (loader_placed_last),
    .placed_bad          (loader_placed_bad),
    .placed_data         (loader_placed_data),
    .placed_slot         (loader_placed_slot),
    .placed_word         (loader_placed_word)
  );

  harqgen_nr_sch_tx_encoder_steps steps (
    .clk                (clk),
    .rst                (rst),
    .sized_valid        (sized_valid),
    .sized_bg           (sized_bg),
    .sized_size         (sized_size),
    .sized_first_column (sized_first_column),
    .sized_last_column  (sized_last_column),
    .sized_limit_column (sized_limit_column),
    .sized_bad          (sized_bad),
    .encode_job_taken   (encode_job_taken),
    .encode_job_ready   (encode_job_ready),
    .out_valid          (steps_out_valid),
    .out_ready          (steps_out_ready),
    .out_size           (steps_out_size),
    .out_column         (steps_out_column),
    .out_first_term     (steps_out_first_term),
    .out_terms          (steps_out_terms),
    .out_sends          (steps_out_sends),
    .out_stores         (steps_out_stores),
    .out_target         (steps_out_target),
    .out_waits          (steps_out_waits),
    .out_last           (steps_out_last),
    .out_bad            (steps_out_bad)
  );

  harqgen_nr_sch_tx_encoder_terms terms (
    .clk                  (clk),
    .rst                  (rst),
    .steps_out_valid      (steps_out_valid),
    .steps_out_ready      (steps_out_ready),
    .steps_out_size       (steps_out_size),
    .steps_out_column     (steps_out_column),
    .steps_out_first_term (steps_out_first_term),
    .steps_out_terms      (steps_out_terms),
    .steps_out_sends      (steps_out_sends),
    .steps_out_stores     (steps_out_stores),
    .steps_out_target     (steps_out_target),
    .steps_out_waits      (steps_out_waits),
    .steps_out_last       (steps_out_last),
    .steps_out_bad        (steps_out_bad),
    .out_valid            (terms_out_valid),
    .out_ready            (terms_out_ready),
    .out_size             (terms_out_size),
    .out_column           (terms_out_column),
    .out_sends            (terms_out_sends),
    .out_stores           (terms_out_stores),
    .out_target           (terms_out_target),
    .out_waits            (terms_out_waits),
    .out_last             (terms_out_last),
    .out_bad              (terms_out_bad),
    .out_word             (terms_out_word),
    .out_continues        (terms_out_continues),
    .out_completes        (terms_out_completes),
    .out_source           (terms_out_source),
    .out_lanes_below      (terms_out_lanes_below),
    .out_near_word        (terms_out_near_word),
    .out_lanes_above      (terms_out_lanes_above),
    .out_far_word         (terms_out_far_word)
  );

  harqgen_nr_sch_tx_encoder_store store (
    .clk                   (clk),
    .rst                   (rst),
    .loader_arriving_ready (loader_arriving_ready),
    .loader_placed_valid   (loader_placed_valid),
    .loader_placed_last    (loader_placed_last),
    .loader_placed_bad     (loader_placed_bad),
    .loader_placed_data    (loader_placed_data),
    .loader_placed_slot    (loader_placed_slot),
    .loader_placed_word    (loader_placed_word),
    .terms_out_valid       (terms_out_valid),
    .terms_out_ready       (terms_out_ready),
    .terms_out_size        (terms_out_size),
    .terms_out_column      (terms_out_column),
    .terms_out_sends       (terms_out_sends),
    .terms_out_stores      (terms_out_stores),
    .terms_out_target      (terms_out_target),
    .terms_out_waits       (terms_out_waits),
    .terms_out_last        (terms_out_last),
    .terms_out_bad         (terms_out_bad),
    .terms_out_word        (terms_out_word),
    .terms_out_continues   (terms_out_continues),
    .terms_out_completes   (terms_out_completes),
    .terms_out_source      (terms_out_source),
    .terms_out_lanes_below (terms_out_lanes_below),
    .terms_out_near_word   (terms_out_near_word),
    .terms_out_lanes_above (terms_out_lanes_above),
    .terms_out_far_word    (terms_out_far_word),
    .blocks_read_ready     (store_blocks_read_ready),
    .fetched_valid         (store_fetched_valid),
    .fetched_size          (store_fetched_size),
    .fetched_column        (store_fetched_column),
    .fetched_sends         (store_fetched_sends),
    .fetched_stores        (store_fetched_stores),
    .fetched_target        (store_fetched_target),
    .fetched_last          (store_fetched_last),
    .fetched_bad           (store_fetched_bad),
    .fetched_word          (store_fetched_word),
    .fetched_continues     (store_fetched_continues),
    .fetched_completes     (store_fetched_completes),
    .fetched_lanes_below   (store_fetched_lanes_below),
    .fetched_lanes_above   (store_fetched_lanes_above),
    .fetched_bank          (store_fetched_bank),
    .fetched_near          (store_fetched_near),
    .fetched_far           (store_fetched_far),
    .result_due            (store_result_due),
    .result_address        (store_result_address),
    .result                (store_result)
  );

  harqgen_nr_sch_tx_encoder_adder adder (
    .clk                       (clk),
    .rst                       (rst),
    .store_blocks_read_ready   (store_blocks_read_ready),
    .store_fetched_valid       (store_fetched_valid),
    .store_fetched_size        (store_fetched_size),
    .store_fetched_column      (store_fetched_column),
    .store_fetched_sends       (store_fetched_sends),
    .store_fetched_stores      (store_fetched_stores),
    .store_fetched_target      (store_fetched_target),
    .store_fetched_last        (store_fetched_last),
    .store_fetched_bad         (store_fetched_bad),
    .store_fetched_word        (store_fetched_word),
    .store_fetched_continues   (store_fetched_continues),
    .store_fetched_completes   (store_fetched_completes),
    .store_fetched_lanes_below (store_fetched_lanes_below),
    .store_fetched_lanes_above (store_fetched_lanes_above),
    .store_fetched_bank        (store_fetched_bank),
    .store_fetched_near        (store_fetched_near),
    .store_fetched_far         (store_fetched_far),
    .added_valid               (adder_added_valid),
    .added_column              (adder_added_column),
    .added_sends               (adder_added_sends),
    .added_target              (adder_added_target),
    .added_last                (adder_added_last),
    .added_bad                 (adder_added_bad),
    .added_word                (adder_added_word),
    .added_completes           (adder_added_completes),
    .added_bank                (adder_added_bank),
    .sum                       (adder_sum),
    .write                     (adder_write)
  );

  assign code_job_ready = !encoder_job_valid;
  assign encoder_job_ready = (own_job_taken || own_job_ready) && (passing_job_taken || passing_job_ready);
  assign own_job_ready = !sized_valid;
  assign sized_ready = (load_job_taken || load_job_ready) && (encode_job_taken || encode_job_ready);
  assign store_result_due = adder_write;
  assign store_result_address = {adder_added_word, adder_added_bank, adder_added_target};
  assign store_result = adder_sum;
  assign passing_job_ready = passing_skid_empty;
  assign passing_skid_valid = (encoder_job_valid && !passing_job_taken) || !passing_skid_empty;
  assign passing_skid_first_column = passing_skid_empty ? encoder_job_first_column : passing_skid_held_first_column;
  assign passing_skid_ready = passing_ready || !passing_valid;
  assign passing_ready = adder_added_valid && adder_added_completes && adder_added_sends && store_blocks_read_ready &&
      adder_added_last;
  assign assertion = !(adder_added_valid && adder_added_completes && adder_added_sends) || passing_valid;
  assign store_blocks_read_ready = encoded_skid_empty;
  assign encoded_skid_valid = (adder_added_valid && adder_added_completes && adder_added_sends) || !encoded_skid_empty;
  assign encoded_skid_data = encoded_skid_empty ? adder_sum : encoded_skid_held_data;
  assign encoded_skid_column = encoded_skid_empty ? adder_added_column : encoded_skid_held_column;
  assign encoded_skid_last = encoded_skid_empty ? adder_added_last : encoded_skid_held_last;
  assign encoded_skid_bad = encoded_skid_empty ? adder_added_bad : encoded_skid_held_bad;
  assign encoded_skid_first_column = encoded_skid_empty ? passing_first_column : encoded_skid_held_first_column;
  assign encoded_skid_ready = encoded_ready || !encoded_valid;

  always @(posedge clk) begin
    if (rst) begin
      encoder_job_valid <= 1'b0;
      own_job_taken <= 1'b0;
      passing_job_taken <= 1'b0;
      sized_valid <= 1'b0;
      load_job_taken <= 1'b0;
      encode_job_taken <= 1'b0;
      passing_skid_empty <= 1'b1;
      passing_valid <= 1'b0;
      encoded_skid_empty <= 1'b1;
      encoded_valid <= 1'b0;
    end else begin
      encoder_job_valid <= encoder_job_valid ? !encoder_job_ready :
          (block_planner_columns_last_column_known && !code_job_taken);
      own_job_taken <= encoder_job_valid && (own_job_taken || own_job_ready) && !encoder_job_ready;
      passing_job_taken <= encoder_job_valid && (passing_job_taken || passing_job_ready) && !encoder_job_ready;
      sized_valid <= sized_valid ? !sized_ready : (encoder_job_valid && !own_job_taken);
      load_job_taken <= sized_valid && (load_job_taken || load_job_ready) && !sized_ready;
      encode_job_taken <= sized_valid && (encode_job_taken || encode_job_ready) && !sized_ready;
      passing_skid_empty <= passing_skid_ready || !passing_skid_valid;
      if (passing_skid_ready) passing_valid <= passing_skid_valid;
      encoded_skid_empty <= encoded_skid_ready || !encoded_skid_valid;
      if (encoded_skid_ready) encoded_valid <= encoded_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!encoder_job_valid) begin
      encoder_job_bg <= block_planner_planned_bg;
      encoder_job_zc <= block_planner_planned_zc;
      encoder_job_first_column <= block_planner_columns_from_k0 ? {1'b0, block_planner_planned_k0_column} : 7'd0;
      encoder_job_last_column <= block_planner_columns_last_column;
      encoder_job_limit_column <= block_planner_columns_limit_quotient;
      encoder_job_bad <= block_planner_planned_bad;
    end
    if (!sized_valid) begin
      sized_bg <= encoder_job_bg;
      sized_size <= encoder_job_zc[8] ? {3'd6, encoder_job_zc[7:5]} : encoder_job_zc[7] ? {3'd5, encoder_job_zc[6:4]} :
          encoder_job_zc[6] ? {3'd4, encoder_job_zc[5:3]} : encoder_job_zc[5] ? {3'd3, encoder_job_zc[4:2]} :
          encoder_job_zc[4] ? {3'd2, encoder_job_zc[3:1]} : {2'd0, encoder_job_zc[3:0]};
      sized_first_column <= encoder_job_first_column;
      sized_last_column <= encoder_job_last_column;
      sized_limit_column <= encoder_job_limit_column;
      sized_bad <= encoder_job_bad;
    end
    if (passing_skid_empty) passing_skid_held_first_column <= encoder_job_first_column;
    if (passing_skid_ready) passing_first_column <= passing_skid_first_column;
    if (encoded_skid_empty) begin
      encoded_skid_held_data <= adder_sum;
      encoded_skid_held_column <= adder_added_column;
      encoded_skid_held_last <= adder_added_last;
      encoded_skid_held_bad <= adder_added_bad;
      encoded_skid_held_first_column <= passing_first_column;
    end
    if (encoded_skid_ready) begin
      encoded_data <= encoded_skid_data;
      encoded_column <= encoded_skid_column;
      encoded_last <= encoded_skid_last;
      encoded_bad <= encoded_skid_bad;
      encoded_first_column <= encoded_skid_first_column;
    end
  end

  wire unused_bits = assertion;

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at LdpcEncoder.java:123: a job is ahead of its words");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  `endif
endmodule

// Where each word of a code block is stored.
// Described in ColumnLoader.java, ColumnLayout.java, SizeTables.java.
module harqgen_nr_sch_tx_encoder_loader (
  input  wire        clk,
  input  wire        rst,
  // gearbox_words_*
  input  wire        gearbox_words_valid,
  output wire        gearbox_words_ready,
  input  wire        gearbox_words_last,
  input  wire        gearbox_words_bad,
  // gearbox_word_*
  input  wire [7:0]  gearbox_word_piece0,
  input  wire [7:0]  gearbox_word_piece1,
  input  wire [7:0]  gearbox_word_piece2,
  input  wire [7:0]  gearbox_word_piece3,
  // sized_*
  input  wire        sized_valid,
  input  wire        sized_bg,
  input  wire [5:0]  sized_size,
  input  wire        sized_bad,
  // load_job_*
  input  wire        load_job_taken,
  output wire        load_job_ready,
  // arriving_*
  input  wire        arriving_ready,
  // placed_*
  output reg         placed_valid,
  output reg         placed_last,
  output reg         placed_bad,
  output reg  [31:0] placed_data,
  output reg  [4:0]  placed_slot,
  output reg  [3:0]  placed_word
);

  reg         column_busy;
  reg         column_done;
  wire        column_ready;
  wire        column_moves;
  reg  [5:0]  column_job_size;
  reg         column_job_bad;
  reg  [4:0]  column_job_slot_top;
  reg  [4:0]  column_next;
  reg  [4:0]  column_slot;
  reg         columns_skid_empty;
  wire        columns_skid_valid;
  wire        columns_skid_ready;
  reg  [5:0]  columns_skid_held_size;
  reg  [4:0]  columns_skid_held_slot;
  reg         columns_skid_held_last;
  reg         columns_skid_held_bad;
  wire [5:0]  columns_skid_size;
  wire [4:0]  columns_skid_slot;
  wire        columns_skid_last;
  wire        columns_skid_bad;
  reg         columns_valid;
  wire        columns_ready;
  reg  [5:0]  columns_size;
  reg  [4:0]  columns_slot;
  reg         columns_last;
  reg         columns_bad;
  reg  [22:0] groups_in_use;
  reg  [3:0]  last_word;
  reg         word_busy;
  reg         word_done;
  wire        word_ready;
  wire        word_moves;
  reg  [4:0]  word_job_slot;
  reg         word_job_bad;
  reg  [22:0] word_job_groups_in_use;
  reg         word_job_final_column;
  reg  [3:0]  word_job_word_top;
  reg  [3:0]  word_next;
  reg  [3:0]  word_word;
  reg         arriving_uneven;
  wire [31:0] lanes_in_use;

  assign column_moves = column_ready || !column_busy;
  assign load_job_ready = column_moves && column_done;
  assign column_ready = columns_skid_empty;
  assign columns_skid_valid = column_busy || !columns_skid_empty;
  assign columns_skid_size = columns_skid_empty ? column_job_size : columns_skid_held_size;
  assign columns_skid_slot = columns_skid_empty ? column_slot : columns_skid_held_slot;
  assign columns_skid_last = columns_skid_empty ? column_done : columns_skid_held_last;
  assign columns_skid_bad = columns_skid_empty ? column_job_bad : columns_skid_held_bad;
  assign columns_skid_ready = columns_ready || !columns_valid;

  always @(*) begin
    case (columns_size)
      6'd0: groups_in_use = 23'h1;
      6'd1: groups_in_use = 23'h1;
      6'd2: groups_in_use = 23'h1;
      6'd3: groups_in_use = 23'h3;
      6'd4: groups_in_use = 23'h7;
      6'd5: groups_in_use = 23'hf;
      6'd6: groups_in_use = 23'h1f;
      6'd7: groups_in_use = 23'h3f;
      6'd8: groups_in_use = 23'h7f;
      6'd9: groups_in_use = 23'hff;
      6'd10: groups_in_use = 23'h1ff;
      6'd11: groups_in_use = 23'h3ff;
      6'd12: groups_in_use = 23'h7ff;
      6'd13: groups_in_use = 23'hfff;
      6'd14: groups_in_use = 23'h1fff;
      6'd15: groups_in_use = 23'h3fff;
      6'd16: groups_in_use = 23'h7fff;
      6'd17: groups_in_use = 23'hffff;
      6'd18: groups_in_use = 23'h1ffff;
      6'd19: groups_in_use = 23'h3ffff;
      6'd20: groups_in_use = 23'h7ffff;
      6'd21: groups_in_use = 23'hfffff;
      6'd22: groups_in_use = 23'h1fffff;
      6'd23: groups_in_use = 23'h3fffff;
      6'd25: groups_in_use = 23'hffff;
      6'd26: groups_in_use = 23'h1ffff;
      6'd27: groups_in_use = 23'h3ffff;
      6'd28: groups_in_use = 23'h7ffff;
      6'd29: groups_in_use = 23'hfffff;
      6'd30: groups_in_use = 23'h1fffff;
      6'd31: groups_in_use = 23'h3fffff;
      6'd33: groups_in_use = 23'h7ffff;
      6'd34: groups_in_use = 23'h1ffff;
      6'd35: groups_in_use = 23'h3ffff;
      6'd37: groups_in_use = 23'hfffff;
      6'd38: groups_in_use = 23'h1fffff;
      6'd39: groups_in_use = 23'h3fffff;
      6'd41: groups_in_use = 23'h7ffff;
      6'd43: groups_in_use = 23'h3ffff;
      6'd45: groups_in_use = 23'hfffff;
      6'd47: groups_in_use = 23'h3fffff;
      default: groups_in_use = 23'h7fffff;
    endcase
  end

  always @(*) begin
    case (columns_size)
      6'd0: last_word = 4'd0;
      6'd1: last_word = 4'd0;
      6'd2: last_word = 4'd0;
      6'd3: last_word = 4'd0;
      6'd4: last_word = 4'd0;
      6'd5: last_word = 4'd0;
      6'd6: last_word = 4'd0;
      6'd7: last_word = 4'd0;
      6'd8: last_word = 4'd0;
      6'd9: last_word = 4'd0;
      6'd10: last_word = 4'd0;
      6'd11: last_word = 4'd0;
      6'd12: last_word = 4'd0;
      6'd13: last_word = 4'd0;
      6'd14: last_word = 4'd0;
      6'd15: last_word = 4'd0;
      6'd16: last_word = 4'd0;
      6'd17: last_word = 4'd0;
      6'd18: last_word = 4'd0;
      6'd19: last_word = 4'd0;
      6'd20: last_word = 4'd0;
      6'd21: last_word = 4'd0;
      6'd22: last_word = 4'd0;
      6'd23: last_word = 4'd0;
      6'd24: last_word = 4'd0;
      6'd25: last_word = 4'd1;
      6'd26: last_word = 4'd1;
      6'd27: last_word = 4'd1;
      6'd28: last_word = 4'd1;
      6'd29: last_word = 4'd1;
      6'd30: last_word = 4'd1;
      6'd31: last_word = 4'd1;
      6'd32: last_word = 4'd1;
      6'd33: last_word = 4'd2;
      6'd34: last_word = 4'd3;
      6'd35: last_word = 4'd3;
      6'd36: last_word = 4'd2;
      6'd37: last_word = 4'd3;
      6'd38: last_word = 4'd3;
      6'd39: last_word = 4'd3;
      6'd40: last_word = 4'd3;
      6'd41: last_word = 4'd5;
      6'd42: last_word = 4'd4;
      6'd43: last_word = 4'd7;
      6'd44: last_word = 4'd5;
      6'd45: last_word = 4'd7;
      6'd46: last_word = 4'd6;
      6'd47: last_word = 4'd7;
      6'd48: last_word = 4'd7;
      6'd49: last_word = 4'd8;
      6'd50: last_word = 4'd9;
      6'd51: last_word = 4'd10;
      default: last_word = 4'd11;
    endcase
  end

  assign word_moves = word_ready || !word_busy;
  assign columns_ready = word_moves && word_done;
  assign gearbox_words_ready = arriving_ready && word_busy &&
      (!gearbox_words_last || (word_done && word_job_final_column));
  assign word_ready = arriving_ready && gearbox_words_valid &&
      (!(word_done && word_job_final_column) || gearbox_words_last);
  assign lanes_in_use = {word_job_groups_in_use[22], word_job_groups_in_use[22:21], word_job_groups_in_use[21:20],
      word_job_groups_in_use[20:19], word_job_groups_in_use[19:18], word_job_groups_in_use[18:17],
      word_job_groups_in_use[17:16], word_job_groups_in_use[16:15], word_job_groups_in_use[15:0],
      word_job_groups_in_use[0]};

  always @(posedge clk) begin
    if (rst) begin
      column_busy <= 1'b0;
      column_done <= 1'b1;
      columns_skid_empty <= 1'b1;
      columns_valid <= 1'b0;
      word_busy <= 1'b0;
      word_done <= 1'b1;
      arriving_uneven <= 1'b0;
      placed_valid <= 1'b0;
    end else begin
      if (column_moves) begin
        if (column_done) begin
          column_busy <= sized_valid && !load_job_taken;
          column_done <= !(sized_valid && !load_job_taken);
        end else begin
          column_done <= column_next == column_job_slot_top;
        end
      end
      columns_skid_empty <= columns_skid_ready || !columns_skid_valid;
      if (columns_skid_ready) columns_valid <= columns_skid_valid;
      if (word_moves) begin
        if (word_done) begin
          word_busy <= columns_valid;
          word_done <= !columns_valid || (last_word == 4'd0);
        end else begin
          word_done <= word_next == word_job_word_top;
        end
      end
      if (gearbox_words_valid && word_busy && arriving_ready) begin
        arriving_uneven <= !(gearbox_words_last && word_done && word_job_final_column) &&
            (arriving_uneven || (gearbox_words_last ^ (word_done && word_job_final_column)));
      end
      if (arriving_ready) begin
        placed_valid <= gearbox_words_valid && word_busy &&
            (!(word_done && word_job_final_column) || gearbox_words_last);
      end
    end
  end

  always @(posedge clk) begin
    if (load_job_ready) begin
      column_job_size <= sized_size;
      column_job_bad <= sized_bad;
      column_job_slot_top <= sized_bg ? 5'd9 : 5'd21;
    end
    if (column_moves) begin
      if (column_done) begin
        column_next <= 5'd1;
        column_slot <= 5'd0;
      end else begin
        column_next <= column_next + 5'd1;
        column_slot <= column_next;
      end
    end
    if (columns_skid_empty) begin
      columns_skid_held_size <= column_job_size;
      columns_skid_held_slot <= column_slot;
      columns_skid_held_last <= column_done;
      columns_skid_held_bad <= column_job_bad;
    end
    if (columns_skid_ready) begin
      columns_size <= columns_skid_size;
      columns_slot <= columns_skid_slot;
      columns_last <= columns_skid_last;
      columns_bad <= columns_skid_bad;
    end
    if (columns_ready) begin
      word_job_slot <= columns_slot;
      word_job_bad <= columns_bad;
      word_job_groups_in_use <= groups_in_use;
      word_job_final_column <= columns_last;
      word_job_word_top <= last_word;
    end
    if (word_moves) begin
      if (word_done) begin
        word_next <= 4'd1;
        word_word <= 4'd0;
      end else begin
        word_next <= word_next + 4'd1;
        word_word <= word_next;
      end
    end
    if (arriving_ready) begin
      placed_last <= gearbox_words_last && word_done && word_job_final_column;
      placed_bad <= gearbox_words_bad || word_job_bad || arriving_uneven;
      placed_data <= {gearbox_word_piece3, gearbox_word_piece2, gearbox_word_piece1, gearbox_word_piece0} &
          lanes_in_use;
      placed_slot <= word_job_slot;
      placed_word <= word_word;
    end
  end
endmodule

// The sums that make the wanted columns.
// Described in StepSequencer.java.
module harqgen_nr_sch_tx_encoder_steps (
  input  wire       clk,
  input  wire       rst,
  // sized_*
  input  wire       sized_valid,
  input  wire       sized_bg,
  input  wire [5:0] sized_size,
  input  wire [6:0] sized_first_column,
  input  wire [6:0] sized_last_column,
  input  wire [6:0] sized_limit_column,
  input  wire       sized_bad,
  // encode_job_*
  input  wire       encode_job_taken,
  output wire       encode_job_ready,
  // out_*
  output reg        out_valid,
  input  wire       out_ready,
  output reg  [5:0] out_size,
  output reg  [6:0] out_column,
  output reg  [8:0] out_first_term,
  output reg  [4:0] out_terms,
  output reg        out_sends,
  output reg        out_stores,
  output reg  [4:0] out_target,
  output reg        out_waits,
  output reg        out_last,
  output reg        out_bad
);

  reg         ranged_valid;
  wire        ranged_ready;
  reg         ranged_bg;
  reg  [5:0]  ranged_size;
  reg  [6:0]  ranged_first_column;
  reg  [6:0]  ranged_last_column;
  reg  [6:0]  ranged_limit_column;
  reg         ranged_bad;
  reg         ranged_wraps;
  reg         planned_valid;
  wire        planned_ready;
  reg         planned_bg;
  reg  [5:0]  planned_size;
  reg  [6:0]  planned_first_column;
  reg  [6:0]  planned_last_column;
  reg         planned_bad;
  reg         planned_wraps;
  reg  [6:0]  planned_top_column;
  reg         planned_needs_parity;
  reg         walk_busy;
  reg         walk_done;
  wire        walk_ready;
  wire        walk_moves;
  reg         walk_job_bg;
  reg  [5:0]  walk_job_size;
  reg  [6:0]  walk_job_first_column;
  reg  [6:0]  walk_job_last_column;
  reg         walk_job_bad;
  reg         walk_job_wraps;
  reg  [6:0]  walk_job_top_column;
  reg  [6:0]  walk_column;
  reg  [6:0]  walk_next;
  reg  [15:0] step;
  reg         placed_valid;
  reg  [5:0]  placed_size;
  reg         placed_last;
  reg         placed_bad;
  reg  [6:0]  placed_column;
  reg         placed_row_sum;
  reg         placed_from_first;
  reg         placed_up_to_last;
  reg         fetched_valid;
  reg  [5:0]  fetched_size;
  reg         fetched_last;
  reg         fetched_bad;
  reg  [6:0]  fetched_column;
  reg         fetched_sends;
  reg  [8:0]  fetched_first_term;
  reg  [4:0]  fetched_terms;
  reg         fetched_stores;
  reg         fetched_waits;
  reg  [4:0]  fetched_target;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [5:0]  out_skid_held_size;
  reg  [6:0]  out_skid_held_column;
  reg  [8:0]  out_skid_held_first_term;
  reg  [4:0]  out_skid_held_terms;
  reg         out_skid_held_sends;
  reg         out_skid_held_stores;
  reg  [4:0]  out_skid_held_target;
  reg         out_skid_held_waits;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  wire [5:0]  out_skid_size;
  wire [6:0]  out_skid_column;
  wire [8:0]  out_skid_first_term;
  wire [4:0]  out_skid_terms;
  wire        out_skid_sends;
  wire        out_skid_stores;
  wire [4:0]  out_skid_target;
  wire        out_skid_waits;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [7:0]  step_address;

  assign encode_job_ready = !ranged_valid;
  assign ranged_ready = !planned_valid;
  assign walk_moves = walk_ready || !walk_busy;
  assign planned_ready = walk_moves && walk_done;
  assign step_address = {walk_job_bg, walk_column};
  assign walk_ready = out_skid_empty;
  assign out_skid_valid = (fetched_valid && (fetched_sends || fetched_stores)) || !out_skid_empty;
  assign out_skid_size = out_skid_empty ? fetched_size : out_skid_held_size;
  assign out_skid_column = out_skid_empty ? fetched_column : out_skid_held_column;
  assign out_skid_first_term = out_skid_empty ? fetched_first_term : out_skid_held_first_term;
  assign out_skid_terms = out_skid_empty ? fetched_terms : out_skid_held_terms;
  assign out_skid_sends = out_skid_empty ? fetched_sends : out_skid_held_sends;
  assign out_skid_stores = out_skid_empty ? fetched_stores : out_skid_held_stores;
  assign out_skid_target = out_skid_empty ? fetched_target : out_skid_held_target;
  assign out_skid_waits = out_skid_empty ? fetched_waits : out_skid_held_waits;
  assign out_skid_last = out_skid_empty ? fetched_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? fetched_bad : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      ranged_valid <= 1'b0;
      planned_valid <= 1'b0;
      walk_busy <= 1'b0;
      walk_done <= 1'b1;
      placed_valid <= 1'b0;
      fetched_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      ranged_valid <= ranged_valid ? !ranged_ready : (sized_valid && !encode_job_taken);
      planned_valid <= planned_valid ? !planned_ready : ranged_valid;
      if (walk_moves) begin
        if (walk_done) begin
          walk_busy <= planned_valid;
          walk_done <= !planned_valid || (planned_top_column == 7'd0);
        end else begin
          walk_done <= walk_next == walk_job_top_column;
        end
      end
      if (walk_ready) placed_valid <= walk_busy;
      if (walk_ready) fetched_valid <= placed_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!ranged_valid) begin
      ranged_bg <= sized_bg;
      ranged_size <= sized_size;
      ranged_first_column <= sized_first_column;
      ranged_last_column <= sized_last_column;
      ranged_limit_column <= sized_limit_column;
      ranged_bad <= sized_bad;
      ranged_wraps <= sized_last_column < sized_first_column;
    end
    if (!planned_valid) begin
      planned_bg <= ranged_bg;
      planned_size <= ranged_size;
      planned_first_column <= ranged_first_column;
      planned_last_column <= ranged_last_column;
      planned_bad <= ranged_bad;
      planned_wraps <= ranged_wraps;
      planned_top_column <= !ranged_bad ? (ranged_wraps ? ranged_limit_column : ranged_last_column) : 7'd0;
      planned_needs_parity <= ((ranged_wraps ? ranged_limit_column : ranged_last_column) >=
          {2'd0, (ranged_bg ? 5'd8 : 5'd20)}) && !ranged_bad;
    end
    if (planned_ready) begin
      walk_job_bg <= planned_bg;
      walk_job_size <= planned_size;
      walk_job_first_column <= planned_first_column;
      walk_job_last_column <= planned_last_column;
      walk_job_bad <= planned_bad;
      walk_job_wraps <= planned_wraps;
      walk_job_top_column <= planned_top_column;
    end
    if (walk_moves) begin
      if (walk_done) begin
        walk_column <= planned_needs_parity ? 7'd124 : 7'd0;
        walk_next <= (planned_needs_parity ? 7'd124 : 7'd0) | 7'd1;
      end else begin
        walk_column <= walk_next;
        walk_next <= walk_next + 7'd1;
      end
    end
    if (walk_ready) begin
      placed_size <= walk_job_size;
      placed_last <= walk_done;
      placed_bad <= walk_job_bad;
      placed_column <= walk_column;
      placed_row_sum <= walk_column[6] && walk_column[5];
      placed_from_first <= walk_column >= walk_job_first_column;
      placed_up_to_last <= walk_job_wraps && (walk_job_last_column >= walk_column);
    end
    if (walk_ready) begin
      fetched_size <= placed_size;
      fetched_last <= placed_last;
      fetched_bad <= placed_bad;
      fetched_column <= placed_column;
      fetched_sends <= (placed_from_first || placed_up_to_last || placed_last) && !placed_row_sum;
      fetched_first_term <= step[8:0];
      fetched_terms <= step[13:9];
      fetched_stores <= step[14];
      fetched_waits <= step[15];
      fetched_target <= {(placed_row_sum ? 3'd6 : 3'd7), placed_column[1:0]};
    end
    if (out_skid_empty) begin
      out_skid_held_size <= fetched_size;
      out_skid_held_column <= fetched_column;
      out_skid_held_first_term <= fetched_first_term;
      out_skid_held_terms <= fetched_terms;
      out_skid_held_sends <= fetched_sends;
      out_skid_held_stores <= fetched_stores;
      out_skid_held_target <= fetched_target;
      out_skid_held_waits <= fetched_waits;
      out_skid_held_last <= fetched_last;
      out_skid_held_bad <= fetched_bad;
    end
    if (out_skid_ready) begin
      out_size <= out_skid_size;
      out_column <= out_skid_column;
      out_first_term <= out_skid_first_term;
      out_terms <= out_skid_terms;
      out_sends <= out_skid_sends;
      out_stores <= out_skid_stores;
      out_target <= out_skid_target;
      out_waits <= out_skid_waits;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
  end

  reg [15:0] steps_2 [0:255];

  initial begin
    steps_2[0] = 16'd579;
    steps_2[1] = 16'd580;
    steps_2[2] = 16'd581;
    steps_2[3] = 16'd582;
    steps_2[4] = 16'd583;
    steps_2[5] = 16'd584;
    steps_2[6] = 16'd585;
    steps_2[7] = 16'd586;
    steps_2[8] = 16'd587;
    steps_2[9] = 16'd588;
    steps_2[10] = 16'd589;
    steps_2[11] = 16'd590;
    steps_2[12] = 16'd591;
    steps_2[13] = 16'd592;
    steps_2[14] = 16'd593;
    steps_2[15] = 16'd594;
    steps_2[16] = 16'd595;
    steps_2[17] = 16'd596;
    steps_2[18] = 16'd597;
    steps_2[19] = 16'd598;
    steps_2[20] = 16'd51287;
    steps_2[21] = 16'd50267;
    steps_2[22] = 16'd18013;
    steps_2[23] = 16'd17504;
    steps_2[24] = 16'd33890;
    steps_2[25] = 16'd36452;
    steps_2[26] = 16'd36971;
    steps_2[27] = 16'd35955;
    steps_2[28] = 16'd37497;
    steps_2[29] = 16'd36994;
    steps_2[30] = 16'd35978;
    steps_2[31] = 16'd36496;
    steps_2[32] = 16'd35991;
    steps_2[33] = 16'd35485;
    steps_2[34] = 16'd36002;
    steps_2[35] = 16'd36008;
    steps_2[36] = 16'd35502;
    steps_2[37] = 16'd35507;
    steps_2[38] = 16'd35512;
    steps_2[39] = 16'd35517;
    steps_2[40] = 16'd35522;
    steps_2[41] = 16'd35527;
    steps_2[42] = 16'd35020;
    steps_2[43] = 16'd35024;
    steps_2[44] = 16'd35540;
    steps_2[45] = 16'd35033;
    steps_2[46] = 16'd35037;
    steps_2[47] = 16'd34529;
    steps_2[48] = 16'd35044;
    steps_2[49] = 16'd35048;
    steps_2[50] = 16'd35052;
    steps_2[51] = 16'd35056;
    steps_2[52] = 16'd35060;
    steps_2[53] = 16'd35064;
    steps_2[54] = 16'd35068;
    steps_2[55] = 16'd35072;
    steps_2[56] = 16'd35076;
    steps_2[57] = 16'd34568;
    steps_2[58] = 16'd35083;
    steps_2[59] = 16'd35087;
    steps_2[60] = 16'd34579;
    steps_2[61] = 16'd35094;
    steps_2[62] = 16'd34586;
    steps_2[63] = 16'd35101;
    steps_2[64] = 16'd35105;
    steps_2[65] = 16'd34597;
    steps_2[66] = 16'd0;
    steps_2[67] = 16'd0;
    steps_2[68] = 16'd0;
    steps_2[69] = 16'd0;
    steps_2[70] = 16'd0;
    steps_2[71] = 16'd0;
    steps_2[72] = 16'd0;
    steps_2[73] = 16'd0;
    steps_2[74] = 16'd0;
    steps_2[75] = 16'd0;
    steps_2[76] = 16'd0;
    steps_2[77] = 16'd0;
    steps_2[78] = 16'd0;
    steps_2[79] = 16'd0;
    steps_2[80] = 16'd0;
    steps_2[81] = 16'd0;
    steps_2[82] = 16'd0;
    steps_2[83] = 16'd0;
    steps_2[84] = 16'd0;
    steps_2[85] = 16'd0;
    steps_2[86] = 16'd0;
    steps_2[87] = 16'd0;
    steps_2[88] = 16'd0;
    steps_2[89] = 16'd0;
    steps_2[90] = 16'd0;
    steps_2[91] = 16'd0;
    steps_2[92] = 16'd0;
    steps_2[93] = 16'd0;
    steps_2[94] = 16'd0;
    steps_2[95] = 16'd0;
    steps_2[96] = 16'd0;
    steps_2[97] = 16'd0;
    steps_2[98] = 16'd0;
    steps_2[99] = 16'd0;
    steps_2[100] = 16'd0;
    steps_2[101] = 16'd0;
    steps_2[102] = 16'd0;
    steps_2[103] = 16'd0;
    steps_2[104] = 16'd0;
    steps_2[105] = 16'd0;
    steps_2[106] = 16'd0;
    steps_2[107] = 16'd0;
    steps_2[108] = 16'd0;
    steps_2[109] = 16'd0;
    steps_2[110] = 16'd0;
    steps_2[111] = 16'd0;
    steps_2[112] = 16'd0;
    steps_2[113] = 16'd0;
    steps_2[114] = 16'd0;
    steps_2[115] = 16'd0;
    steps_2[116] = 16'd0;
    steps_2[117] = 16'd0;
    steps_2[118] = 16'd0;
    steps_2[119] = 16'd0;
    steps_2[120] = 16'd0;
    steps_2[121] = 16'd0;
    steps_2[122] = 16'd0;
    steps_2[123] = 16'd0;
    steps_2[124] = 16'd25088;
    steps_2[125] = 16'd24593;
    steps_2[126] = 16'd25121;
    steps_2[127] = 16'd25138;
    steps_2[128] = 16'd835;
    steps_2[129] = 16'd836;
    steps_2[130] = 16'd837;
    steps_2[131] = 16'd838;
    steps_2[132] = 16'd839;
    steps_2[133] = 16'd840;
    steps_2[134] = 16'd841;
    steps_2[135] = 16'd842;
    steps_2[136] = 16'd51531;
    steps_2[137] = 16'd50511;
    steps_2[138] = 16'd18257;
    steps_2[139] = 16'd17748;
    steps_2[140] = 16'd34646;
    steps_2[141] = 16'd35673;
    steps_2[142] = 16'd35678;
    steps_2[143] = 16'd35683;
    steps_2[144] = 16'd34664;
    steps_2[145] = 16'd35179;
    steps_2[146] = 16'd35183;
    steps_2[147] = 16'd35187;
    steps_2[148] = 16'd34679;
    steps_2[149] = 16'd35194;
    steps_2[150] = 16'd35198;
    steps_2[151] = 16'd34690;
    steps_2[152] = 16'd35205;
    steps_2[153] = 16'd35209;
    steps_2[154] = 16'd34701;
    steps_2[155] = 16'd34704;
    steps_2[156] = 16'd34707;
    steps_2[157] = 16'd34710;
    steps_2[158] = 16'd34201;
    steps_2[159] = 16'd34715;
    steps_2[160] = 16'd34718;
    steps_2[161] = 16'd34209;
    steps_2[162] = 16'd35235;
    steps_2[163] = 16'd34215;
    steps_2[164] = 16'd34729;
    steps_2[165] = 16'd34220;
    steps_2[166] = 16'd35246;
    steps_2[167] = 16'd34226;
    steps_2[168] = 16'd34740;
    steps_2[169] = 16'd34743;
    steps_2[170] = 16'd34746;
    steps_2[171] = 16'd34749;
    steps_2[172] = 16'd34752;
    steps_2[173] = 16'd34243;
    steps_2[174] = 16'd34757;
    steps_2[175] = 16'd34760;
    steps_2[176] = 16'd34763;
    steps_2[177] = 16'd34766;
    steps_2[178] = 16'd0;
    steps_2[179] = 16'd0;
    steps_2[180] = 16'd0;
    steps_2[181] = 16'd0;
    steps_2[182] = 16'd0;
    steps_2[183] = 16'd0;
    steps_2[184] = 16'd0;
    steps_2[185] = 16'd0;
    steps_2[186] = 16'd0;
    steps_2[187] = 16'd0;
    steps_2[188] = 16'd0;
    steps_2[189] = 16'd0;
    steps_2[190] = 16'd0;
    steps_2[191] = 16'd0;
    steps_2[192] = 16'd0;
    steps_2[193] = 16'd0;
    steps_2[194] = 16'd0;
    steps_2[195] = 16'd0;
    steps_2[196] = 16'd0;
    steps_2[197] = 16'd0;
    steps_2[198] = 16'd0;
    steps_2[199] = 16'd0;
    steps_2[200] = 16'd0;
    steps_2[201] = 16'd0;
    steps_2[202] = 16'd0;
    steps_2[203] = 16'd0;
    steps_2[204] = 16'd0;
    steps_2[205] = 16'd0;
    steps_2[206] = 16'd0;
    steps_2[207] = 16'd0;
    steps_2[208] = 16'd0;
    steps_2[209] = 16'd0;
    steps_2[210] = 16'd0;
    steps_2[211] = 16'd0;
    steps_2[212] = 16'd0;
    steps_2[213] = 16'd0;
    steps_2[214] = 16'd0;
    steps_2[215] = 16'd0;
    steps_2[216] = 16'd0;
    steps_2[217] = 16'd0;
    steps_2[218] = 16'd0;
    steps_2[219] = 16'd0;
    steps_2[220] = 16'd0;
    steps_2[221] = 16'd0;
    steps_2[222] = 16'd0;
    steps_2[223] = 16'd0;
    steps_2[224] = 16'd0;
    steps_2[225] = 16'd0;
    steps_2[226] = 16'd0;
    steps_2[227] = 16'd0;
    steps_2[228] = 16'd0;
    steps_2[229] = 16'd0;
    steps_2[230] = 16'd0;
    steps_2[231] = 16'd0;
    steps_2[232] = 16'd0;
    steps_2[233] = 16'd0;
    steps_2[234] = 16'd0;
    steps_2[235] = 16'd0;
    steps_2[236] = 16'd0;
    steps_2[237] = 16'd0;
    steps_2[238] = 16'd0;
    steps_2[239] = 16'd0;
    steps_2[240] = 16'd0;
    steps_2[241] = 16'd0;
    steps_2[242] = 16'd0;
    steps_2[243] = 16'd0;
    steps_2[244] = 16'd0;
    steps_2[245] = 16'd0;
    steps_2[246] = 16'd0;
    steps_2[247] = 16'd0;
    steps_2[248] = 16'd0;
    steps_2[249] = 16'd0;
    steps_2[250] = 16'd0;
    steps_2[251] = 16'd0;
    steps_2[252] = 16'd19752;
    steps_2[253] = 16'd20782;
    steps_2[254] = 16'd19254;
    steps_2[255] = 16'd20795;
  end

  always @(posedge clk) begin
    if (walk_ready) step <= steps_2[step_address];
  end
endmodule

// Where the bits of each term of a sum lie.
// Described in TermSequencer.java, ShiftTable.java, ColumnLayout.java, SizeTables.java.
module harqgen_nr_sch_tx_encoder_terms (
  input  wire       clk,
  input  wire       rst,
  // steps_out_*
  input  wire       steps_out_valid,
  output wire       steps_out_ready,
  input  wire [5:0] steps_out_size,
  input  wire [6:0] steps_out_column,
  input  wire [8:0] steps_out_first_term,
  input  wire [4:0] steps_out_terms,
  input  wire       steps_out_sends,
  input  wire       steps_out_stores,
  input  wire [4:0] steps_out_target,
  input  wire       steps_out_waits,
  input  wire       steps_out_last,
  input  wire       steps_out_bad,
  // out_*
  output reg        out_valid,
  input  wire       out_ready,
  output reg  [5:0] out_size,
  output reg  [6:0] out_column,
  output reg        out_sends,
  output reg        out_stores,
  output reg  [4:0] out_target,
  output reg        out_waits,
  output reg        out_last,
  output reg        out_bad,
  output reg  [3:0] out_word,
  output reg        out_continues,
  output reg        out_completes,
  output reg  [4:0] out_source,
  output reg  [4:0] out_lanes_below,
  output reg  [3:0] out_near_word,
  output reg  [4:0] out_lanes_above,
  output reg  [3:0] out_far_word
);

  reg  [2:0]  set;
  reg  [3:0]  last_word;
  reg         word_busy;
  reg         word_done;
  wire        word_ready;
  wire        word_moves;
  reg  [5:0]  word_job_size;
  reg  [6:0]  word_job_column;
  reg  [8:0]  word_job_first_term;
  reg  [4:0]  word_job_terms;
  reg         word_job_sends;
  reg         word_job_stores;
  reg  [4:0]  word_job_target;
  reg         word_job_waits;
  reg         word_job_bad;
  reg  [2:0]  word_job_set;
  reg         word_job_final_column;
  reg  [3:0]  word_job_word_top;
  reg  [3:0]  word_next;
  reg  [3:0]  word_word;
  reg         term_busy;
  reg         term_done;
  wire        term_ready;
  wire        term_moves;
  reg  [5:0]  term_job_size;
  reg  [6:0]  term_job_column;
  reg         term_job_sends;
  reg         term_job_stores;
  reg  [4:0]  term_job_target;
  reg         term_job_waits;
  reg         term_job_bad;
  reg  [2:0]  term_job_set;
  reg  [3:0]  term_job_word;
  reg         term_job_final_word;
  reg  [8:0]  term_address;
  reg         term_continues;
  reg  [4:0]  term_left;
  reg  [4:0]  source;
  reg  [8:0]  shift;
  reg         read_valid;
  reg  [5:0]  read_size;
  reg  [6:0]  read_column;
  reg         read_sends;
  reg         read_stores;
  reg  [4:0]  read_target;
  reg         read_waits;
  reg         read_last;
  reg         read_bad;
  reg  [3:0]  read_word;
  reg         read_continues;
  reg         read_completes;
  reg  [8:0]  zc;
  reg         fetched_valid;
  reg  [5:0]  fetched_size;
  reg  [6:0]  fetched_column;
  reg         fetched_sends;
  reg         fetched_stores;
  reg  [4:0]  fetched_target;
  reg         fetched_waits;
  reg         fetched_last;
  reg         fetched_bad;
  reg  [3:0]  fetched_word;
  reg         fetched_continues;
  reg         fetched_completes;
  reg  [8:0]  fetched_shift;
  reg  [4:0]  fetched_source;
  reg  [8:0]  fetched_divisor;
  wire [9:0]  reduce0_trial;
  reg         reduce0_valid;
  reg  [5:0]  reduce0_size;
  reg  [6:0]  reduce0_column;
  reg         reduce0_sends;
  reg         reduce0_stores;
  reg  [4:0]  reduce0_target;
  reg         reduce0_waits;
  reg         reduce0_last;
  reg         reduce0_bad;
  reg  [3:0]  reduce0_word;
  reg         reduce0_continues;
  reg         reduce0_completes;
  reg  [4:0]  reduce0_source;
  reg  [8:0]  reduce0_divisor;
  reg  [6:0]  reduce0_quotient;
  reg  [8:0]  reduce0_remainder;
  wire [9:0]  reduce1_trial;
  reg         reduce1_valid;
  reg  [5:0]  reduce1_size;
  reg  [6:0]  reduce1_column;
  reg         reduce1_sends;
  reg         reduce1_stores;
  reg  [4:0]  reduce1_target;
  reg         reduce1_waits;
  reg         reduce1_last;
  reg         reduce1_bad;
  reg  [3:0]  reduce1_word;
  reg         reduce1_continues;
  reg         reduce1_completes;
  reg  [4:0]  reduce1_source;
  reg  [8:0]  reduce1_divisor;
  reg  [6:0]  reduce1_quotient;
  reg  [8:0]  reduce1_remainder;
  wire [9:0]  reduce2_trial;
  reg         reduce2_valid;
  reg  [5:0]  reduce2_size;
  reg  [6:0]  reduce2_column;
  reg         reduce2_sends;
  reg         reduce2_stores;
  reg  [4:0]  reduce2_target;
  reg         reduce2_waits;
  reg         reduce2_last;
  reg         reduce2_bad;
  reg  [3:0]  reduce2_word;
  reg         reduce2_continues;
  reg         reduce2_completes;
  reg  [4:0]  reduce2_source;
  reg  [8:0]  reduce2_divisor;
  reg  [6:0]  reduce2_quotient;
  reg  [8:0]  reduce2_remainder;
  wire [9:0]  reduce3_trial;
  reg         reduce3_valid;
  reg  [5:0]  reduce3_size;
  reg  [6:0]  reduce3_column;
  reg         reduce3_sends;
  reg         reduce3_stores;
  reg  [4:0]  reduce3_target;
  reg         reduce3_waits;
  reg         reduce3_last;
  reg         reduce3_bad;
  reg  [3:0]  reduce3_word;
  reg         reduce3_continues;
  reg         reduce3_completes;
  reg  [4:0]  reduce3_source;
  reg  [8:0]  reduce3_divisor;
  reg  [6:0]  reduce3_quotient;
  reg  [8:0]  reduce3_remainder;
  wire [9:0]  reduce4_trial;
  reg         reduce4_valid;
  reg  [5:0]  reduce4_size;
  reg  [6:0]  reduce4_column;
  reg         reduce4_sends;
  reg         reduce4_stores;
  reg  [4:0]  reduce4_target;
  reg         reduce4_waits;
  reg         reduce4_last;
  reg         reduce4_bad;
  reg  [3:0]  reduce4_word;
  reg         reduce4_continues;
  reg         reduce4_completes;
  reg  [4:0]  reduce4_source;
  reg  [8:0]  reduce4_divisor;
  reg  [6:0]  reduce4_quotient;
  reg  [8:0]  reduce4_remainder;
  wire [9:0]  reduce5_trial;
  reg         reduce5_valid;
  reg  [5:0]  reduce5_size;
  reg  [6:0]  reduce5_column;
  reg         reduce5_sends;
  reg         reduce5_stores;
  reg  [4:0]  reduce5_target;
  reg         reduce5_waits;
  reg         reduce5_last;
  reg         reduce5_bad;
  reg  [3:0]  reduce5_word;
  reg         reduce5_continues;
  reg         reduce5_completes;
  reg  [4:0]  reduce5_source;
  reg  [8:0]  reduce5_divisor;
  reg  [6:0]  reduce5_quotient;
  reg  [8:0]  reduce5_remainder;
  wire [9:0]  reduce6_trial;
  reg         reduce6_valid;
  reg  [5:0]  reduce6_size;
  reg  [6:0]  reduce6_column;
  reg         reduce6_sends;
  reg         reduce6_stores;
  reg  [4:0]  reduce6_target;
  reg         reduce6_waits;
  reg         reduce6_last;
  reg         reduce6_bad;
  reg  [3:0]  reduce6_word;
  reg         reduce6_continues;
  reg         reduce6_completes;
  reg  [4:0]  reduce6_source;
  reg  [8:0]  reduce6_remainder;
  reg  [5:0]  lanes;
  reg         sized_valid;
  reg  [5:0]  sized_size;
  reg  [6:0]  sized_column;
  reg         sized_sends;
  reg         sized_stores;
  reg  [4:0]  sized_target;
  reg         sized_waits;
  reg         sized_last;
  reg         sized_bad;
  reg  [3:0]  sized_word;
  reg         sized_continues;
  reg         sized_completes;
  reg  [8:0]  sized_shift;
  reg  [4:0]  sized_source;
  reg  [5:0]  sized_divisor;
  wire [6:0]  split0_trial;
  reg         split0_valid;
  reg  [5:0]  split0_size;
  reg  [6:0]  split0_column;
  reg         split0_sends;
  reg         split0_stores;
  reg  [4:0]  split0_target;
  reg         split0_waits;
  reg         split0_last;
  reg         split0_bad;
  reg  [3:0]  split0_word;
  reg         split0_continues;
  reg         split0_completes;
  reg  [4:0]  split0_source;
  reg  [5:0]  split0_divisor;
  reg  [3:0]  split0_quotient;
  reg  [5:0]  split0_remainder;
  wire [6:0]  split1_trial;
  reg         split1_valid;
  reg  [5:0]  split1_size;
  reg  [6:0]  split1_column;
  reg         split1_sends;
  reg         split1_stores;
  reg  [4:0]  split1_target;
  reg         split1_waits;
  reg         split1_last;
  reg         split1_bad;
  reg  [3:0]  split1_word;
  reg         split1_continues;
  reg         split1_completes;
  reg  [4:0]  split1_source;
  reg  [5:0]  split1_divisor;
  reg  [3:0]  split1_quotient;
  reg  [5:0]  split1_remainder;
  wire [6:0]  split2_trial;
  reg         split2_valid;
  reg  [5:0]  split2_size;
  reg  [6:0]  split2_column;
  reg         split2_sends;
  reg         split2_stores;
  reg  [4:0]  split2_target;
  reg         split2_waits;
  reg         split2_last;
  reg         split2_bad;
  reg  [3:0]  split2_word;
  reg         split2_continues;
  reg         split2_completes;
  reg  [4:0]  split2_source;
  reg  [5:0]  split2_divisor;
  reg  [3:0]  split2_quotient;
  reg  [5:0]  split2_remainder;
  wire [6:0]  split3_trial;
  reg         split3_valid;
  reg  [5:0]  split3_size;
  reg  [6:0]  split3_column;
  reg         split3_sends;
  reg         split3_stores;
  reg  [4:0]  split3_target;
  reg         split3_waits;
  reg         split3_last;
  reg         split3_bad;
  reg  [3:0]  split3_word;
  reg         split3_continues;
  reg         split3_completes;
  reg  [4:0]  split3_source;
  reg  [5:0]  split3_divisor;
  reg  [3:0]  split3_quotient;
  reg  [5:0]  split3_remainder;
  reg  [3:0]  words;
  reg         added_valid;
  reg  [5:0]  added_size;
  reg  [6:0]  added_column;
  reg         added_sends;
  reg         added_stores;
  reg  [4:0]  added_target;
  reg         added_waits;
  reg         added_last;
  reg         added_bad;
  reg  [3:0]  added_word;
  reg         added_continues;
  reg         added_completes;
  reg  [4:0]  added_source;
  reg  [4:0]  added_lanes_below;
  reg  [4:0]  added_last_lane;
  reg  [4:0]  added_near_word;
  reg  [4:0]  added_words;
  wire [4:0]  beyond;
  reg         near_valid;
  reg  [5:0]  near_size;
  reg  [6:0]  near_column;
  reg         near_sends;
  reg         near_stores;
  reg  [4:0]  near_target;
  reg         near_waits;
  reg         near_last;
  reg         near_bad;
  reg  [3:0]  near_word;
  reg         near_continues;
  reg         near_completes;
  reg  [4:0]  near_source;
  reg  [4:0]  near_lanes_below;
  reg  [3:0]  near_near_word;
  reg  [4:0]  near_lanes_above;
  reg  [3:0]  near_last_word;
  reg         far_valid;
  reg  [5:0]  far_size;
  reg  [6:0]  far_column;
  reg         far_sends;
  reg         far_stores;
  reg  [4:0]  far_target;
  reg         far_waits;
  reg         far_last;
  reg         far_bad;
  reg  [3:0]  far_word;
  reg         far_continues;
  reg         far_completes;
  reg  [4:0]  far_source;
  reg  [4:0]  far_lanes_below;
  reg  [3:0]  far_near_word;
  reg  [4:0]  far_lanes_above;
  reg  [3:0]  far_far_word;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [5:0]  out_skid_held_size;
  reg  [6:0]  out_skid_held_column;
  reg         out_skid_held_sends;
  reg         out_skid_held_stores;
  reg  [4:0]  out_skid_held_target;
  reg         out_skid_held_waits;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [3:0]  out_skid_held_word;
  reg         out_skid_held_continues;
  reg         out_skid_held_completes;
  reg  [4:0]  out_skid_held_source;
  reg  [4:0]  out_skid_held_lanes_below;
  reg  [3:0]  out_skid_held_near_word;
  reg  [4:0]  out_skid_held_lanes_above;
  reg  [3:0]  out_skid_held_far_word;
  wire [5:0]  out_skid_size;
  wire [6:0]  out_skid_column;
  wire        out_skid_sends;
  wire        out_skid_stores;
  wire [4:0]  out_skid_target;
  wire        out_skid_waits;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [3:0]  out_skid_word;
  wire        out_skid_continues;
  wire        out_skid_completes;
  wire [4:0]  out_skid_source;
  wire [4:0]  out_skid_lanes_below;
  wire [3:0]  out_skid_near_word;
  wire [4:0]  out_skid_lanes_above;
  wire [3:0]  out_skid_far_word;
  wire [11:0] shift_address;

  always @(*) begin
    case (steps_out_size)
      6'd0: set = 3'd0;
      6'd1: set = 3'd0;
      6'd2: set = 3'd0;
      6'd4: set = 3'd0;
      6'd5: set = 3'd2;
      6'd7: set = 3'd3;
      6'd8: set = 3'd0;
      6'd9: set = 3'd4;
      6'd10: set = 3'd2;
      6'd11: set = 3'd5;
      6'd13: set = 3'd6;
      6'd14: set = 3'd3;
      6'd15: set = 3'd7;
      6'd16: set = 3'd0;
      6'd17: set = 3'd4;
      6'd18: set = 3'd2;
      6'd19: set = 3'd5;
      6'd21: set = 3'd6;
      6'd22: set = 3'd3;
      6'd23: set = 3'd7;
      6'd24: set = 3'd0;
      6'd25: set = 3'd4;
      6'd26: set = 3'd2;
      6'd27: set = 3'd5;
      6'd29: set = 3'd6;
      6'd30: set = 3'd3;
      6'd31: set = 3'd7;
      6'd32: set = 3'd0;
      6'd33: set = 3'd4;
      6'd34: set = 3'd2;
      6'd35: set = 3'd5;
      6'd37: set = 3'd6;
      6'd38: set = 3'd3;
      6'd39: set = 3'd7;
      6'd40: set = 3'd0;
      6'd41: set = 3'd4;
      6'd42: set = 3'd2;
      6'd43: set = 3'd5;
      6'd45: set = 3'd6;
      6'd46: set = 3'd3;
      6'd47: set = 3'd7;
      6'd48: set = 3'd0;
      6'd49: set = 3'd4;
      6'd50: set = 3'd2;
      6'd51: set = 3'd5;
      default: set = 3'd1;
    endcase
  end

  always @(*) begin
    case (steps_out_size)
      6'd0: last_word = 4'd0;
      6'd1: last_word = 4'd0;
      6'd2: last_word = 4'd0;
      6'd3: last_word = 4'd0;
      6'd4: last_word = 4'd0;
      6'd5: last_word = 4'd0;
      6'd6: last_word = 4'd0;
      6'd7: last_word = 4'd0;
      6'd8: last_word = 4'd0;
      6'd9: last_word = 4'd0;
      6'd10: last_word = 4'd0;
      6'd11: last_word = 4'd0;
      6'd12: last_word = 4'd0;
      6'd13: last_word = 4'd0;
      6'd14: last_word = 4'd0;
      6'd15: last_word = 4'd0;
      6'd16: last_word = 4'd0;
      6'd17: last_word = 4'd0;
      6'd18: last_word = 4'd0;
      6'd19: last_word = 4'd0;
      6'd20: last_word = 4'd0;
      6'd21: last_word = 4'd0;
      6'd22: last_word = 4'd0;
      6'd23: last_word = 4'd0;
      6'd24: last_word = 4'd0;
      6'd25: last_word = 4'd1;
      6'd26: last_word = 4'd1;
      6'd27: last_word = 4'd1;
      6'd28: last_word = 4'd1;
      6'd29: last_word = 4'd1;
      6'd30: last_word = 4'd1;
      6'd31: last_word = 4'd1;
      6'd32: last_word = 4'd1;
      6'd33: last_word = 4'd2;
      6'd34: last_word = 4'd3;
      6'd35: last_word = 4'd3;
      6'd36: last_word = 4'd2;
      6'd37: last_word = 4'd3;
      6'd38: last_word = 4'd3;
      6'd39: last_word = 4'd3;
      6'd40: last_word = 4'd3;
      6'd41: last_word = 4'd5;
      6'd42: last_word = 4'd4;
      6'd43: last_word = 4'd7;
      6'd44: last_word = 4'd5;
      6'd45: last_word = 4'd7;
      6'd46: last_word = 4'd6;
      6'd47: last_word = 4'd7;
      6'd48: last_word = 4'd7;
      6'd49: last_word = 4'd8;
      6'd50: last_word = 4'd9;
      6'd51: last_word = 4'd10;
      default: last_word = 4'd11;
    endcase
  end

  assign word_moves = word_ready || !word_busy;
  assign steps_out_ready = word_moves && word_done;
  assign term_moves = term_ready || !term_busy;
  assign word_ready = term_moves && term_done;
  assign shift_address = {term_address, term_job_set};

  always @(*) begin
    case (read_size)
      6'd0: zc = 9'd2;
      6'd1: zc = 9'd2;
      6'd2: zc = 9'd2;
      6'd3: zc = 9'd3;
      6'd4: zc = 9'd4;
      6'd5: zc = 9'd5;
      6'd6: zc = 9'd6;
      6'd7: zc = 9'd7;
      6'd8: zc = 9'd8;
      6'd9: zc = 9'd9;
      6'd10: zc = 9'd10;
      6'd11: zc = 9'd11;
      6'd12: zc = 9'd12;
      6'd13: zc = 9'd13;
      6'd14: zc = 9'd14;
      6'd15: zc = 9'd15;
      6'd16: zc = 9'd16;
      6'd17: zc = 9'd18;
      6'd18: zc = 9'd20;
      6'd19: zc = 9'd22;
      6'd20: zc = 9'd24;
      6'd21: zc = 9'd26;
      6'd22: zc = 9'd28;
      6'd23: zc = 9'd30;
      6'd24: zc = 9'd32;
      6'd25: zc = 9'd36;
      6'd26: zc = 9'd40;
      6'd27: zc = 9'd44;
      6'd28: zc = 9'd48;
      6'd29: zc = 9'd52;
      6'd30: zc = 9'd56;
      6'd31: zc = 9'd60;
      6'd32: zc = 9'd64;
      6'd33: zc = 9'd72;
      6'd34: zc = 9'd80;
      6'd35: zc = 9'd88;
      6'd36: zc = 9'd96;
      6'd37: zc = 9'd104;
      6'd38: zc = 9'd112;
      6'd39: zc = 9'd120;
      6'd40: zc = 9'd128;
      6'd41: zc = 9'd144;
      6'd42: zc = 9'd160;
      6'd43: zc = 9'd176;
      6'd44: zc = 9'd192;
      6'd45: zc = 9'd208;
      6'd46: zc = 9'd224;
      6'd47: zc = 9'd240;
      6'd48: zc = 9'd256;
      6'd49: zc = 9'd288;
      6'd50: zc = 9'd320;
      6'd51: zc = 9'd352;
      default: zc = 9'd384;
    endcase
  end

  assign reduce0_trial = {7'd0, fetched_shift[8:6]} - {1'b0, fetched_divisor};
  assign reduce1_trial = {reduce0_remainder, reduce0_quotient[6]} - {1'b0, reduce0_divisor};
  assign reduce2_trial = {reduce1_remainder, reduce1_quotient[6]} - {1'b0, reduce1_divisor};
  assign reduce3_trial = {reduce2_remainder, reduce2_quotient[6]} - {1'b0, reduce2_divisor};
  assign reduce4_trial = {reduce3_remainder, reduce3_quotient[6]} - {1'b0, reduce3_divisor};
  assign reduce5_trial = {reduce4_remainder, reduce4_quotient[6]} - {1'b0, reduce4_divisor};
  assign reduce6_trial = {reduce5_remainder, reduce5_quotient[6]} - {1'b0, reduce5_divisor};

  always @(*) begin
    case (reduce6_size)
      6'd0: lanes = 6'd2;
      6'd1: lanes = 6'd2;
      6'd2: lanes = 6'd2;
      6'd3: lanes = 6'd3;
      6'd4: lanes = 6'd4;
      6'd5: lanes = 6'd5;
      6'd6: lanes = 6'd6;
      6'd7: lanes = 6'd7;
      6'd8: lanes = 6'd8;
      6'd9: lanes = 6'd9;
      6'd10: lanes = 6'd10;
      6'd11: lanes = 6'd11;
      6'd12: lanes = 6'd12;
      6'd13: lanes = 6'd13;
      6'd14: lanes = 6'd14;
      6'd15: lanes = 6'd15;
      6'd16: lanes = 6'd16;
      6'd17: lanes = 6'd18;
      6'd18: lanes = 6'd20;
      6'd19: lanes = 6'd22;
      6'd20: lanes = 6'd24;
      6'd21: lanes = 6'd26;
      6'd22: lanes = 6'd28;
      6'd23: lanes = 6'd30;
      6'd25: lanes = 6'd18;
      6'd26: lanes = 6'd20;
      6'd27: lanes = 6'd22;
      6'd28: lanes = 6'd24;
      6'd29: lanes = 6'd26;
      6'd30: lanes = 6'd28;
      6'd31: lanes = 6'd30;
      6'd33: lanes = 6'd24;
      6'd34: lanes = 6'd20;
      6'd35: lanes = 6'd22;
      6'd37: lanes = 6'd26;
      6'd38: lanes = 6'd28;
      6'd39: lanes = 6'd30;
      6'd41: lanes = 6'd24;
      6'd43: lanes = 6'd22;
      6'd45: lanes = 6'd26;
      6'd47: lanes = 6'd30;
      default: lanes = 6'd32;
    endcase
  end

  assign split0_trial = {1'b0, sized_shift[8:3]} - {1'b0, sized_divisor};
  assign split1_trial = {split0_remainder, split0_quotient[3]} - {1'b0, split0_divisor};
  assign split2_trial = {split1_remainder, split1_quotient[3]} - {1'b0, split1_divisor};
  assign split3_trial = {split2_remainder, split2_quotient[3]} - {1'b0, split2_divisor};

  always @(*) begin
    case (split3_size)
      6'd0: words = 4'd1;
      6'd1: words = 4'd1;
      6'd2: words = 4'd1;
      6'd3: words = 4'd1;
      6'd4: words = 4'd1;
      6'd5: words = 4'd1;
      6'd6: words = 4'd1;
      6'd7: words = 4'd1;
      6'd8: words = 4'd1;
      6'd9: words = 4'd1;
      6'd10: words = 4'd1;
      6'd11: words = 4'd1;
      6'd12: words = 4'd1;
      6'd13: words = 4'd1;
      6'd14: words = 4'd1;
      6'd15: words = 4'd1;
      6'd16: words = 4'd1;
      6'd17: words = 4'd1;
      6'd18: words = 4'd1;
      6'd19: words = 4'd1;
      6'd20: words = 4'd1;
      6'd21: words = 4'd1;
      6'd22: words = 4'd1;
      6'd23: words = 4'd1;
      6'd24: words = 4'd1;
      6'd25: words = 4'd2;
      6'd26: words = 4'd2;
      6'd27: words = 4'd2;
      6'd28: words = 4'd2;
      6'd29: words = 4'd2;
      6'd30: words = 4'd2;
      6'd31: words = 4'd2;
      6'd32: words = 4'd2;
      6'd33: words = 4'd3;
      6'd34: words = 4'd4;
      6'd35: words = 4'd4;
      6'd36: words = 4'd3;
      6'd37: words = 4'd4;
      6'd38: words = 4'd4;
      6'd39: words = 4'd4;
      6'd40: words = 4'd4;
      6'd41: words = 4'd6;
      6'd42: words = 4'd5;
      6'd43: words = 4'd8;
      6'd44: words = 4'd6;
      6'd45: words = 4'd8;
      6'd46: words = 4'd7;
      6'd47: words = 4'd8;
      6'd48: words = 4'd8;
      6'd49: words = 4'd9;
      6'd50: words = 4'd10;
      6'd51: words = 4'd11;
      default: words = 4'd12;
    endcase
  end

  assign beyond = added_near_word - added_words;
  assign term_ready = out_skid_empty;
  assign out_skid_valid = far_valid || !out_skid_empty;
  assign out_skid_size = out_skid_empty ? far_size : out_skid_held_size;
  assign out_skid_column = out_skid_empty ? far_column : out_skid_held_column;
  assign out_skid_sends = out_skid_empty ? far_sends : out_skid_held_sends;
  assign out_skid_stores = out_skid_empty ? far_stores : out_skid_held_stores;
  assign out_skid_target = out_skid_empty ? far_target : out_skid_held_target;
  assign out_skid_waits = out_skid_empty ? far_waits : out_skid_held_waits;
  assign out_skid_last = out_skid_empty ? far_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? far_bad : out_skid_held_bad;
  assign out_skid_word = out_skid_empty ? far_word : out_skid_held_word;
  assign out_skid_continues = out_skid_empty ? far_continues : out_skid_held_continues;
  assign out_skid_completes = out_skid_empty ? far_completes : out_skid_held_completes;
  assign out_skid_source = out_skid_empty ? far_source : out_skid_held_source;
  assign out_skid_lanes_below = out_skid_empty ? far_lanes_below : out_skid_held_lanes_below;
  assign out_skid_near_word = out_skid_empty ? far_near_word : out_skid_held_near_word;
  assign out_skid_lanes_above = out_skid_empty ? far_lanes_above : out_skid_held_lanes_above;
  assign out_skid_far_word = out_skid_empty ? far_far_word : out_skid_held_far_word;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      word_busy <= 1'b0;
      word_done <= 1'b1;
      term_busy <= 1'b0;
      term_done <= 1'b1;
      read_valid <= 1'b0;
      fetched_valid <= 1'b0;
      reduce0_valid <= 1'b0;
      reduce1_valid <= 1'b0;
      reduce2_valid <= 1'b0;
      reduce3_valid <= 1'b0;
      reduce4_valid <= 1'b0;
      reduce5_valid <= 1'b0;
      reduce6_valid <= 1'b0;
      sized_valid <= 1'b0;
      split0_valid <= 1'b0;
      split1_valid <= 1'b0;
      split2_valid <= 1'b0;
      split3_valid <= 1'b0;
      added_valid <= 1'b0;
      near_valid <= 1'b0;
      far_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      if (word_moves) begin
        if (word_done) begin
          word_busy <= steps_out_valid;
          word_done <= !steps_out_valid || (last_word == 4'd0);
        end else begin
          word_done <= word_next == word_job_word_top;
        end
      end
      if (term_moves) begin
        if (term_done) begin
          term_busy <= word_busy;
          term_done <= !word_busy || (word_job_terms[4:1] == 4'd0);
        end else begin
          term_done <= term_left == 5'd2;
        end
      end
      if (term_ready) read_valid <= term_busy;
      if (term_ready) fetched_valid <= read_valid;
      if (term_ready) reduce0_valid <= fetched_valid;
      if (term_ready) reduce1_valid <= reduce0_valid;
      if (term_ready) reduce2_valid <= reduce1_valid;
      if (term_ready) reduce3_valid <= reduce2_valid;
      if (term_ready) reduce4_valid <= reduce3_valid;
      if (term_ready) reduce5_valid <= reduce4_valid;
      if (term_ready) reduce6_valid <= reduce5_valid;
      if (term_ready) sized_valid <= reduce6_valid;
      if (term_ready) split0_valid <= sized_valid;
      if (term_ready) split1_valid <= split0_valid;
      if (term_ready) split2_valid <= split1_valid;
      if (term_ready) split3_valid <= split2_valid;
      if (term_ready) added_valid <= split3_valid;
      if (term_ready) near_valid <= added_valid;
      if (term_ready) far_valid <= near_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (steps_out_ready) begin
      word_job_size <= steps_out_size;
      word_job_column <= steps_out_column;
      word_job_first_term <= steps_out_first_term;
      word_job_terms <= steps_out_terms;
      word_job_sends <= steps_out_sends;
      word_job_stores <= steps_out_stores;
      word_job_target <= steps_out_target;
      word_job_waits <= steps_out_waits;
      word_job_bad <= steps_out_bad;
      word_job_set <= set;
      word_job_final_column <= steps_out_last;
      word_job_word_top <= last_word;
    end
    if (word_moves) begin
      if (word_done) begin
        word_next <= 4'd1;
        word_word <= 4'd0;
      end else begin
        word_next <= word_next + 4'd1;
        word_word <= word_next;
      end
    end
    if (word_ready) begin
      term_job_size <= word_job_size;
      term_job_column <= word_job_column;
      term_job_sends <= word_job_sends;
      term_job_stores <= word_job_stores;
      term_job_target <= word_job_target;
      term_job_waits <= word_job_waits;
      term_job_bad <= word_job_bad;
      term_job_set <= word_job_set;
      term_job_word <= word_word;
      term_job_final_word <= word_done && word_job_final_column;
    end
    if (term_moves) begin
      if (term_done) begin
        term_address <= word_job_first_term;
        term_continues <= 1'b0;
        term_left <= word_job_terms;
      end else begin
        term_address <= term_address + 9'd1;
        term_continues <= 1'b1;
        term_left <= term_left - 5'd1;
      end
    end
    if (term_ready) begin
      read_size <= term_job_size;
      read_column <= term_job_column;
      read_sends <= term_job_sends;
      read_stores <= term_job_stores;
      read_target <= term_job_target;
      read_waits <= term_job_waits && !term_continues && (term_job_word == 4'd0);
      read_last <= term_done && term_job_final_word;
      read_bad <= term_job_bad;
      read_word <= term_job_word;
      read_continues <= term_continues;
      read_completes <= term_done;
    end
    if (term_ready) begin
      fetched_size <= read_size;
      fetched_column <= read_column;
      fetched_sends <= read_sends;
      fetched_stores <= read_stores;
      fetched_target <= read_target;
      fetched_waits <= read_waits;
      fetched_last <= read_last;
      fetched_bad <= read_bad;
      fetched_word <= read_word;
      fetched_continues <= read_continues;
      fetched_completes <= read_completes;
      fetched_shift <= shift;
      fetched_source <= source;
      fetched_divisor <= zc;
    end
    if (term_ready) begin
      reduce0_size <= fetched_size;
      reduce0_column <= fetched_column;
      reduce0_sends <= fetched_sends;
      reduce0_stores <= fetched_stores;
      reduce0_target <= fetched_target;
      reduce0_waits <= fetched_waits;
      reduce0_last <= fetched_last;
      reduce0_bad <= fetched_bad;
      reduce0_word <= fetched_word;
      reduce0_continues <= fetched_continues;
      reduce0_completes <= fetched_completes;
      reduce0_source <= fetched_source;
      reduce0_divisor <= fetched_divisor;
      reduce0_quotient <= {fetched_shift[5:0], !reduce0_trial[9]};
      reduce0_remainder <= reduce0_trial[9] ? {6'd0, fetched_shift[8:6]} : reduce0_trial[8:0];
    end
    if (term_ready) begin
      reduce1_size <= reduce0_size;
      reduce1_column <= reduce0_column;
      reduce1_sends <= reduce0_sends;
      reduce1_stores <= reduce0_stores;
      reduce1_target <= reduce0_target;
      reduce1_waits <= reduce0_waits;
      reduce1_last <= reduce0_last;
      reduce1_bad <= reduce0_bad;
      reduce1_word <= reduce0_word;
      reduce1_continues <= reduce0_continues;
      reduce1_completes <= reduce0_completes;
      reduce1_source <= reduce0_source;
      reduce1_divisor <= reduce0_divisor;
      reduce1_quotient <= {reduce0_quotient[5:0], !reduce1_trial[9]};
      reduce1_remainder <= reduce1_trial[9] ? {reduce0_remainder[7:0], reduce0_quotient[6]} : reduce1_trial[8:0];
    end
    if (term_ready) begin
      reduce2_size <= reduce1_size;
      reduce2_column <= reduce1_column;
      reduce2_sends <= reduce1_sends;
      reduce2_stores <= reduce1_stores;
      reduce2_target <= reduce1_target;
      reduce2_waits <= reduce1_waits;
      reduce2_last <= reduce1_last;
      reduce2_bad <= reduce1_bad;
      reduce2_word <= reduce1_word;
      reduce2_continues <= reduce1_continues;
      reduce2_completes <= reduce1_completes;
      reduce2_source <= reduce1_source;
      reduce2_divisor <= reduce1_divisor;
      reduce2_quotient <= {reduce1_quotient[5:0], !reduce2_trial[9]};
      reduce2_remainder <= reduce2_trial[9] ? {reduce1_remainder[7:0], reduce1_quotient[6]} : reduce2_trial[8:0];
    end
    if (term_ready) begin
      reduce3_size <= reduce2_size;
      reduce3_column <= reduce2_column;
      reduce3_sends <= reduce2_sends;
      reduce3_stores <= reduce2_stores;
      reduce3_target <= reduce2_target;
      reduce3_waits <= reduce2_waits;
      reduce3_last <= reduce2_last;
      reduce3_bad <= reduce2_bad;
      reduce3_word <= reduce2_word;
      reduce3_continues <= reduce2_continues;
      reduce3_completes <= reduce2_completes;
      reduce3_source <= reduce2_source;
      reduce3_divisor <= reduce2_divisor;
      reduce3_quotient <= {reduce2_quotient[5:0], !reduce3_trial[9]};
      reduce3_remainder <= reduce3_trial[9] ? {reduce2_remainder[7:0], reduce2_quotient[6]} : reduce3_trial[8:0];
    end
    if (term_ready) begin
      reduce4_size <= reduce3_size;
      reduce4_column <= reduce3_column;
      reduce4_sends <= reduce3_sends;
      reduce4_stores <= reduce3_stores;
      reduce4_target <= reduce3_target;
      reduce4_waits <= reduce3_waits;
      reduce4_last <= reduce3_last;
      reduce4_bad <= reduce3_bad;
      reduce4_word <= reduce3_word;
      reduce4_continues <= reduce3_continues;
      reduce4_completes <= reduce3_completes;
      reduce4_source <= reduce3_source;
      reduce4_divisor <= reduce3_divisor;
      reduce4_quotient <= {reduce3_quotient[5:0], !reduce4_trial[9]};
      reduce4_remainder <= reduce4_trial[9] ? {reduce3_remainder[7:0], reduce3_quotient[6]} : reduce4_trial[8:0];
    end
    if (term_ready) begin
      reduce5_size <= reduce4_size;
      reduce5_column <= reduce4_column;
      reduce5_sends <= reduce4_sends;
      reduce5_stores <= reduce4_stores;
      reduce5_target <= reduce4_target;
      reduce5_waits <= reduce4_waits;
      reduce5_last <= reduce4_last;
      reduce5_bad <= reduce4_bad;
      reduce5_word <= reduce4_word;
      reduce5_continues <= reduce4_continues;
      reduce5_completes <= reduce4_completes;
      reduce5_source <= reduce4_source;
      reduce5_divisor <= reduce4_divisor;
      reduce5_quotient <= {reduce4_quotient[5:0], !reduce5_trial[9]};
      reduce5_remainder <= reduce5_trial[9] ? {reduce4_remainder[7:0], reduce4_quotient[6]} : reduce5_trial[8:0];
    end
    if (term_ready) begin
      reduce6_size <= reduce5_size;
      reduce6_column <= reduce5_column;
      reduce6_sends <= reduce5_sends;
      reduce6_stores <= reduce5_stores;
      reduce6_target <= reduce5_target;
      reduce6_waits <= reduce5_waits;
      reduce6_last <= reduce5_last;
      reduce6_bad <= reduce5_bad;
      reduce6_word <= reduce5_word;
      reduce6_continues <= reduce5_continues;
      reduce6_completes <= reduce5_completes;
      reduce6_source <= reduce5_source;
      reduce6_remainder <= reduce6_trial[9] ? {reduce5_remainder[7:0], reduce5_quotient[6]} : reduce6_trial[8:0];
    end
    if (term_ready) begin
      sized_size <= reduce6_size;
      sized_column <= reduce6_column;
      sized_sends <= reduce6_sends;
      sized_stores <= reduce6_stores;
      sized_target <= reduce6_target;
      sized_waits <= reduce6_waits;
      sized_last <= reduce6_last;
      sized_bad <= reduce6_bad;
      sized_word <= reduce6_word;
      sized_continues <= reduce6_continues;
      sized_completes <= reduce6_completes;
      sized_shift <= reduce6_remainder;
      sized_source <= reduce6_source;
      sized_divisor <= lanes;
    end
    if (term_ready) begin
      split0_size <= sized_size;
      split0_column <= sized_column;
      split0_sends <= sized_sends;
      split0_stores <= sized_stores;
      split0_target <= sized_target;
      split0_waits <= sized_waits;
      split0_last <= sized_last;
      split0_bad <= sized_bad;
      split0_word <= sized_word;
      split0_continues <= sized_continues;
      split0_completes <= sized_completes;
      split0_source <= sized_source;
      split0_divisor <= sized_divisor;
      split0_quotient <= {sized_shift[2:0], !split0_trial[6]};
      split0_remainder <= split0_trial[6] ? sized_shift[8:3] : split0_trial[5:0];
    end
    if (term_ready) begin
      split1_size <= split0_size;
      split1_column <= split0_column;
      split1_sends <= split0_sends;
      split1_stores <= split0_stores;
      split1_target <= split0_target;
      split1_waits <= split0_waits;
      split1_last <= split0_last;
      split1_bad <= split0_bad;
      split1_word <= split0_word;
      split1_continues <= split0_continues;
      split1_completes <= split0_completes;
      split1_source <= split0_source;
      split1_divisor <= split0_divisor;
      split1_quotient <= {split0_quotient[2:0], !split1_trial[6]};
      split1_remainder <= split1_trial[6] ? {split0_remainder[4:0], split0_quotient[3]} : split1_trial[5:0];
    end
    if (term_ready) begin
      split2_size <= split1_size;
      split2_column <= split1_column;
      split2_sends <= split1_sends;
      split2_stores <= split1_stores;
      split2_target <= split1_target;
      split2_waits <= split1_waits;
      split2_last <= split1_last;
      split2_bad <= split1_bad;
      split2_word <= split1_word;
      split2_continues <= split1_continues;
      split2_completes <= split1_completes;
      split2_source <= split1_source;
      split2_divisor <= split1_divisor;
      split2_quotient <= {split1_quotient[2:0], !split2_trial[6]};
      split2_remainder <= split2_trial[6] ? {split1_remainder[4:0], split1_quotient[3]} : split2_trial[5:0];
    end
    if (term_ready) begin
      split3_size <= split2_size;
      split3_column <= split2_column;
      split3_sends <= split2_sends;
      split3_stores <= split2_stores;
      split3_target <= split2_target;
      split3_waits <= split2_waits;
      split3_last <= split2_last;
      split3_bad <= split2_bad;
      split3_word <= split2_word;
      split3_continues <= split2_continues;
      split3_completes <= split2_completes;
      split3_source <= split2_source;
      split3_divisor <= split2_divisor;
      split3_quotient <= {split2_quotient[2:0], !split3_trial[6]};
      split3_remainder <= split3_trial[6] ? {split2_remainder[4:0], split2_quotient[3]} : split3_trial[5:0];
    end
    if (term_ready) begin
      added_size <= split3_size;
      added_column <= split3_column;
      added_sends <= split3_sends;
      added_stores <= split3_stores;
      added_target <= split3_target;
      added_waits <= split3_waits;
      added_last <= split3_last;
      added_bad <= split3_bad;
      added_word <= split3_word;
      added_continues <= split3_continues;
      added_completes <= split3_completes;
      added_source <= split3_source;
      added_lanes_below <= split3_remainder[4:0];
      added_last_lane <= split3_divisor[4:0] - 5'd1;
      added_near_word <= {1'b0, split3_word} + {1'b0, split3_quotient};
      added_words <= {1'b0, words};
    end
    if (term_ready) begin
      near_size <= added_size;
      near_column <= added_column;
      near_sends <= added_sends;
      near_stores <= added_stores;
      near_target <= added_target;
      near_waits <= added_waits;
      near_last <= added_last;
      near_bad <= added_bad;
      near_word <= added_word;
      near_continues <= added_continues;
      near_completes <= added_completes;
      near_source <= added_source;
      near_lanes_below <= added_lanes_below;
      near_near_word <= beyond[4] ? added_near_word[3:0] : beyond[3:0];
      near_lanes_above <= added_last_lane - added_lanes_below;
      near_last_word <= added_words[3:0] - 4'd1;
    end
    if (term_ready) begin
      far_size <= near_size;
      far_column <= near_column;
      far_sends <= near_sends;
      far_stores <= near_stores;
      far_target <= near_target;
      far_waits <= near_waits;
      far_last <= near_last;
      far_bad <= near_bad;
      far_word <= near_word;
      far_continues <= near_continues;
      far_completes <= near_completes;
      far_source <= near_source;
      far_lanes_below <= near_lanes_below;
      far_near_word <= near_near_word;
      far_lanes_above <= near_lanes_above;
      far_far_word <= (near_near_word != near_last_word) ? (near_near_word + 4'd1) : 4'd0;
    end
    if (out_skid_empty) begin
      out_skid_held_size <= far_size;
      out_skid_held_column <= far_column;
      out_skid_held_sends <= far_sends;
      out_skid_held_stores <= far_stores;
      out_skid_held_target <= far_target;
      out_skid_held_waits <= far_waits;
      out_skid_held_last <= far_last;
      out_skid_held_bad <= far_bad;
      out_skid_held_word <= far_word;
      out_skid_held_continues <= far_continues;
      out_skid_held_completes <= far_completes;
      out_skid_held_source <= far_source;
      out_skid_held_lanes_below <= far_lanes_below;
      out_skid_held_near_word <= far_near_word;
      out_skid_held_lanes_above <= far_lanes_above;
      out_skid_held_far_word <= far_far_word;
    end
    if (out_skid_ready) begin
      out_size <= out_skid_size;
      out_column <= out_skid_column;
      out_sends <= out_skid_sends;
      out_stores <= out_skid_stores;
      out_target <= out_skid_target;
      out_waits <= out_skid_waits;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_word <= out_skid_word;
      out_continues <= out_skid_continues;
      out_completes <= out_skid_completes;
      out_source <= out_skid_source;
      out_lanes_below <= out_skid_lanes_below;
      out_near_word <= out_skid_near_word;
      out_lanes_above <= out_skid_lanes_above;
      out_far_word <= out_skid_far_word;
    end
  end

  reg [4:0] sources [0:464];

  initial begin
    sources[0] = 5'd0;
    sources[1] = 5'd1;
    sources[2] = 5'd2;
    sources[3] = 5'd3;
    sources[4] = 5'd5;
    sources[5] = 5'd6;
    sources[6] = 5'd9;
    sources[7] = 5'd10;
    sources[8] = 5'd11;
    sources[9] = 5'd12;
    sources[10] = 5'd13;
    sources[11] = 5'd15;
    sources[12] = 5'd16;
    sources[13] = 5'd18;
    sources[14] = 5'd19;
    sources[15] = 5'd20;
    sources[16] = 5'd21;
    sources[17] = 5'd0;
    sources[18] = 5'd2;
    sources[19] = 5'd3;
    sources[20] = 5'd4;
    sources[21] = 5'd5;
    sources[22] = 5'd7;
    sources[23] = 5'd8;
    sources[24] = 5'd9;
    sources[25] = 5'd11;
    sources[26] = 5'd12;
    sources[27] = 5'd14;
    sources[28] = 5'd15;
    sources[29] = 5'd16;
    sources[30] = 5'd17;
    sources[31] = 5'd19;
    sources[32] = 5'd21;
    sources[33] = 5'd0;
    sources[34] = 5'd1;
    sources[35] = 5'd2;
    sources[36] = 5'd4;
    sources[37] = 5'd5;
    sources[38] = 5'd6;
    sources[39] = 5'd7;
    sources[40] = 5'd8;
    sources[41] = 5'd9;
    sources[42] = 5'd10;
    sources[43] = 5'd13;
    sources[44] = 5'd14;
    sources[45] = 5'd15;
    sources[46] = 5'd17;
    sources[47] = 5'd18;
    sources[48] = 5'd19;
    sources[49] = 5'd20;
    sources[50] = 5'd0;
    sources[51] = 5'd1;
    sources[52] = 5'd3;
    sources[53] = 5'd4;
    sources[54] = 5'd6;
    sources[55] = 5'd7;
    sources[56] = 5'd8;
    sources[57] = 5'd10;
    sources[58] = 5'd11;
    sources[59] = 5'd12;
    sources[60] = 5'd13;
    sources[61] = 5'd14;
    sources[62] = 5'd16;
    sources[63] = 5'd17;
    sources[64] = 5'd18;
    sources[65] = 5'd20;
    sources[66] = 5'd21;
    sources[67] = 5'd2;
    sources[68] = 5'd3;
    sources[69] = 5'd4;
    sources[70] = 5'd5;
    sources[71] = 5'd6;
    sources[72] = 5'd7;
    sources[73] = 5'd8;
    sources[74] = 5'd9;
    sources[75] = 5'd10;
    sources[76] = 5'd11;
    sources[77] = 5'd12;
    sources[78] = 5'd13;
    sources[79] = 5'd14;
    sources[80] = 5'd15;
    sources[81] = 5'd16;
    sources[82] = 5'd17;
    sources[83] = 5'd18;
    sources[84] = 5'd19;
    sources[85] = 5'd20;
    sources[86] = 5'd21;
    sources[87] = 5'd24;
    sources[88] = 5'd25;
    sources[89] = 5'd26;
    sources[90] = 5'd27;
    sources[91] = 5'd24;
    sources[92] = 5'd28;
    sources[93] = 5'd26;
    sources[94] = 5'd27;
    sources[95] = 5'd28;
    sources[96] = 5'd27;
    sources[97] = 5'd28;
    sources[98] = 5'd0;
    sources[99] = 5'd1;
    sources[100] = 5'd0;
    sources[101] = 5'd1;
    sources[102] = 5'd3;
    sources[103] = 5'd12;
    sources[104] = 5'd16;
    sources[105] = 5'd21;
    sources[106] = 5'd28;
    sources[107] = 5'd0;
    sources[108] = 5'd6;
    sources[109] = 5'd10;
    sources[110] = 5'd11;
    sources[111] = 5'd13;
    sources[112] = 5'd17;
    sources[113] = 5'd18;
    sources[114] = 5'd20;
    sources[115] = 5'd0;
    sources[116] = 5'd1;
    sources[117] = 5'd4;
    sources[118] = 5'd7;
    sources[119] = 5'd8;
    sources[120] = 5'd14;
    sources[121] = 5'd0;
    sources[122] = 5'd1;
    sources[123] = 5'd3;
    sources[124] = 5'd12;
    sources[125] = 5'd16;
    sources[126] = 5'd19;
    sources[127] = 5'd21;
    sources[128] = 5'd28;
    sources[129] = 5'd30;
    sources[130] = 5'd0;
    sources[131] = 5'd1;
    sources[132] = 5'd10;
    sources[133] = 5'd11;
    sources[134] = 5'd13;
    sources[135] = 5'd17;
    sources[136] = 5'd18;
    sources[137] = 5'd20;
    sources[138] = 5'd1;
    sources[139] = 5'd2;
    sources[140] = 5'd4;
    sources[141] = 5'd7;
    sources[142] = 5'd8;
    sources[143] = 5'd14;
    sources[144] = 5'd0;
    sources[145] = 5'd1;
    sources[146] = 5'd12;
    sources[147] = 5'd16;
    sources[148] = 5'd21;
    sources[149] = 5'd28;
    sources[150] = 5'd29;
    sources[151] = 5'd0;
    sources[152] = 5'd1;
    sources[153] = 5'd10;
    sources[154] = 5'd11;
    sources[155] = 5'd13;
    sources[156] = 5'd18;
    sources[157] = 5'd0;
    sources[158] = 5'd3;
    sources[159] = 5'd7;
    sources[160] = 5'd20;
    sources[161] = 5'd29;
    sources[162] = 5'd0;
    sources[163] = 5'd12;
    sources[164] = 5'd15;
    sources[165] = 5'd16;
    sources[166] = 5'd17;
    sources[167] = 5'd21;
    sources[168] = 5'd0;
    sources[169] = 5'd1;
    sources[170] = 5'd10;
    sources[171] = 5'd13;
    sources[172] = 5'd18;
    sources[173] = 5'd31;
    sources[174] = 5'd1;
    sources[175] = 5'd3;
    sources[176] = 5'd11;
    sources[177] = 5'd20;
    sources[178] = 5'd28;
    sources[179] = 5'd0;
    sources[180] = 5'd14;
    sources[181] = 5'd16;
    sources[182] = 5'd17;
    sources[183] = 5'd21;
    sources[184] = 5'd1;
    sources[185] = 5'd12;
    sources[186] = 5'd13;
    sources[187] = 5'd18;
    sources[188] = 5'd19;
    sources[189] = 5'd0;
    sources[190] = 5'd1;
    sources[191] = 5'd7;
    sources[192] = 5'd8;
    sources[193] = 5'd10;
    sources[194] = 5'd0;
    sources[195] = 5'd3;
    sources[196] = 5'd9;
    sources[197] = 5'd11;
    sources[198] = 5'd28;
    sources[199] = 5'd1;
    sources[200] = 5'd5;
    sources[201] = 5'd16;
    sources[202] = 5'd20;
    sources[203] = 5'd21;
    sources[204] = 5'd0;
    sources[205] = 5'd12;
    sources[206] = 5'd13;
    sources[207] = 5'd17;
    sources[208] = 5'd1;
    sources[209] = 5'd2;
    sources[210] = 5'd10;
    sources[211] = 5'd18;
    sources[212] = 5'd0;
    sources[213] = 5'd3;
    sources[214] = 5'd4;
    sources[215] = 5'd11;
    sources[216] = 5'd28;
    sources[217] = 5'd1;
    sources[218] = 5'd6;
    sources[219] = 5'd7;
    sources[220] = 5'd14;
    sources[221] = 5'd0;
    sources[222] = 5'd2;
    sources[223] = 5'd4;
    sources[224] = 5'd15;
    sources[225] = 5'd1;
    sources[226] = 5'd6;
    sources[227] = 5'd8;
    sources[228] = 5'd0;
    sources[229] = 5'd4;
    sources[230] = 5'd19;
    sources[231] = 5'd21;
    sources[232] = 5'd1;
    sources[233] = 5'd14;
    sources[234] = 5'd18;
    sources[235] = 5'd31;
    sources[236] = 5'd0;
    sources[237] = 5'd10;
    sources[238] = 5'd13;
    sources[239] = 5'd30;
    sources[240] = 5'd1;
    sources[241] = 5'd7;
    sources[242] = 5'd28;
    sources[243] = 5'd31;
    sources[244] = 5'd0;
    sources[245] = 5'd12;
    sources[246] = 5'd14;
    sources[247] = 5'd30;
    sources[248] = 5'd1;
    sources[249] = 5'd2;
    sources[250] = 5'd11;
    sources[251] = 5'd21;
    sources[252] = 5'd0;
    sources[253] = 5'd7;
    sources[254] = 5'd15;
    sources[255] = 5'd17;
    sources[256] = 5'd1;
    sources[257] = 5'd6;
    sources[258] = 5'd12;
    sources[259] = 5'd28;
    sources[260] = 5'd0;
    sources[261] = 5'd14;
    sources[262] = 5'd15;
    sources[263] = 5'd18;
    sources[264] = 5'd1;
    sources[265] = 5'd13;
    sources[266] = 5'd29;
    sources[267] = 5'd0;
    sources[268] = 5'd9;
    sources[269] = 5'd10;
    sources[270] = 5'd12;
    sources[271] = 5'd1;
    sources[272] = 5'd3;
    sources[273] = 5'd7;
    sources[274] = 5'd19;
    sources[275] = 5'd0;
    sources[276] = 5'd8;
    sources[277] = 5'd17;
    sources[278] = 5'd1;
    sources[279] = 5'd3;
    sources[280] = 5'd9;
    sources[281] = 5'd18;
    sources[282] = 5'd0;
    sources[283] = 5'd4;
    sources[284] = 5'd30;
    sources[285] = 5'd1;
    sources[286] = 5'd16;
    sources[287] = 5'd18;
    sources[288] = 5'd31;
    sources[289] = 5'd0;
    sources[290] = 5'd7;
    sources[291] = 5'd9;
    sources[292] = 5'd28;
    sources[293] = 5'd1;
    sources[294] = 5'd6;
    sources[295] = 5'd10;
    sources[296] = 5'd0;
    sources[297] = 5'd1;
    sources[298] = 5'd2;
    sources[299] = 5'd3;
    sources[300] = 5'd6;
    sources[301] = 5'd9;
    sources[302] = 5'd0;
    sources[303] = 5'd3;
    sources[304] = 5'd4;
    sources[305] = 5'd5;
    sources[306] = 5'd6;
    sources[307] = 5'd7;
    sources[308] = 5'd8;
    sources[309] = 5'd9;
    sources[310] = 5'd0;
    sources[311] = 5'd1;
    sources[312] = 5'd3;
    sources[313] = 5'd4;
    sources[314] = 5'd8;
    sources[315] = 5'd1;
    sources[316] = 5'd2;
    sources[317] = 5'd4;
    sources[318] = 5'd5;
    sources[319] = 5'd6;
    sources[320] = 5'd7;
    sources[321] = 5'd8;
    sources[322] = 5'd9;
    sources[323] = 5'd2;
    sources[324] = 5'd3;
    sources[325] = 5'd4;
    sources[326] = 5'd5;
    sources[327] = 5'd6;
    sources[328] = 5'd7;
    sources[329] = 5'd8;
    sources[330] = 5'd9;
    sources[331] = 5'd24;
    sources[332] = 5'd25;
    sources[333] = 5'd26;
    sources[334] = 5'd27;
    sources[335] = 5'd24;
    sources[336] = 5'd28;
    sources[337] = 5'd24;
    sources[338] = 5'd25;
    sources[339] = 5'd28;
    sources[340] = 5'd27;
    sources[341] = 5'd28;
    sources[342] = 5'd0;
    sources[343] = 5'd1;
    sources[344] = 5'd29;
    sources[345] = 5'd0;
    sources[346] = 5'd1;
    sources[347] = 5'd5;
    sources[348] = 5'd7;
    sources[349] = 5'd29;
    sources[350] = 5'd0;
    sources[351] = 5'd5;
    sources[352] = 5'd7;
    sources[353] = 5'd9;
    sources[354] = 5'd29;
    sources[355] = 5'd1;
    sources[356] = 5'd5;
    sources[357] = 5'd7;
    sources[358] = 5'd29;
    sources[359] = 5'd31;
    sources[360] = 5'd0;
    sources[361] = 5'd1;
    sources[362] = 5'd30;
    sources[363] = 5'd1;
    sources[364] = 5'd8;
    sources[365] = 5'd28;
    sources[366] = 5'd29;
    sources[367] = 5'd0;
    sources[368] = 5'd1;
    sources[369] = 5'd6;
    sources[370] = 5'd7;
    sources[371] = 5'd0;
    sources[372] = 5'd7;
    sources[373] = 5'd9;
    sources[374] = 5'd31;
    sources[375] = 5'd1;
    sources[376] = 5'd3;
    sources[377] = 5'd29;
    sources[378] = 5'd0;
    sources[379] = 5'd1;
    sources[380] = 5'd8;
    sources[381] = 5'd31;
    sources[382] = 5'd1;
    sources[383] = 5'd6;
    sources[384] = 5'd29;
    sources[385] = 5'd31;
    sources[386] = 5'd0;
    sources[387] = 5'd28;
    sources[388] = 5'd29;
    sources[389] = 5'd1;
    sources[390] = 5'd9;
    sources[391] = 5'd29;
    sources[392] = 5'd30;
    sources[393] = 5'd1;
    sources[394] = 5'd5;
    sources[395] = 5'd29;
    sources[396] = 5'd30;
    sources[397] = 5'd0;
    sources[398] = 5'd6;
    sources[399] = 5'd7;
    sources[400] = 5'd0;
    sources[401] = 5'd1;
    sources[402] = 5'd28;
    sources[403] = 5'd1;
    sources[404] = 5'd4;
    sources[405] = 5'd29;
    sources[406] = 5'd0;
    sources[407] = 5'd8;
    sources[408] = 5'd31;
    sources[409] = 5'd1;
    sources[410] = 5'd2;
    sources[411] = 5'd0;
    sources[412] = 5'd3;
    sources[413] = 5'd5;
    sources[414] = 5'd1;
    sources[415] = 5'd2;
    sources[416] = 5'd9;
    sources[417] = 5'd0;
    sources[418] = 5'd5;
    sources[419] = 5'd2;
    sources[420] = 5'd7;
    sources[421] = 5'd30;
    sources[422] = 5'd31;
    sources[423] = 5'd0;
    sources[424] = 5'd6;
    sources[425] = 5'd1;
    sources[426] = 5'd2;
    sources[427] = 5'd5;
    sources[428] = 5'd0;
    sources[429] = 5'd4;
    sources[430] = 5'd2;
    sources[431] = 5'd5;
    sources[432] = 5'd7;
    sources[433] = 5'd9;
    sources[434] = 5'd1;
    sources[435] = 5'd31;
    sources[436] = 5'd0;
    sources[437] = 5'd5;
    sources[438] = 5'd30;
    sources[439] = 5'd2;
    sources[440] = 5'd7;
    sources[441] = 5'd28;
    sources[442] = 5'd0;
    sources[443] = 5'd30;
    sources[444] = 5'd31;
    sources[445] = 5'd1;
    sources[446] = 5'd5;
    sources[447] = 5'd29;
    sources[448] = 5'd0;
    sources[449] = 5'd2;
    sources[450] = 5'd7;
    sources[451] = 5'd28;
    sources[452] = 5'd31;
    sources[453] = 5'd1;
    sources[454] = 5'd5;
    sources[455] = 5'd29;
    sources[456] = 5'd0;
    sources[457] = 5'd7;
    sources[458] = 5'd30;
    sources[459] = 5'd2;
    sources[460] = 5'd28;
    sources[461] = 5'd31;
    sources[462] = 5'd1;
    sources[463] = 5'd5;
    sources[464] = 5'd29;
  end

  always @(posedge clk) begin
    if (term_ready) source <= sources[term_address];
  end

  reg [8:0] shifts [0:3719];

  initial begin
    shifts[0] = 9'd250;
    shifts[1] = 9'd307;
    shifts[2] = 9'd73;
    shifts[3] = 9'd223;
    shifts[4] = 9'd211;
    shifts[5] = 9'd294;
    shifts[6] = 9'd0;
    shifts[7] = 9'd135;
    shifts[8] = 9'd69;
    shifts[9] = 9'd19;
    shifts[10] = 9'd15;
    shifts[11] = 9'd16;
    shifts[12] = 9'd198;
    shifts[13] = 9'd118;
    shifts[14] = 9'd0;
    shifts[15] = 9'd227;
    shifts[16] = 9'd226;
    shifts[17] = 9'd50;
    shifts[18] = 9'd103;
    shifts[19] = 9'd94;
    shifts[20] = 9'd188;
    shifts[21] = 9'd167;
    shifts[22] = 9'd0;
    shifts[23] = 9'd126;
    shifts[24] = 9'd159;
    shifts[25] = 9'd369;
    shifts[26] = 9'd49;
    shifts[27] = 9'd91;
    shifts[28] = 9'd186;
    shifts[29] = 9'd330;
    shifts[30] = 9'd0;
    shifts[31] = 9'd134;
    shifts[32] = 9'd100;
    shifts[33] = 9'd181;
    shifts[34] = 9'd240;
    shifts[35] = 9'd74;
    shifts[36] = 9'd219;
    shifts[37] = 9'd207;
    shifts[38] = 9'd0;
    shifts[39] = 9'd84;
    shifts[40] = 9'd10;
    shifts[41] = 9'd216;
    shifts[42] = 9'd39;
    shifts[43] = 9'd10;
    shifts[44] = 9'd4;
    shifts[45] = 9'd165;
    shifts[46] = 9'd0;
    shifts[47] = 9'd83;
    shifts[48] = 9'd59;
    shifts[49] = 9'd317;
    shifts[50] = 9'd15;
    shifts[51] = 9'd0;
    shifts[52] = 9'd29;
    shifts[53] = 9'd243;
    shifts[54] = 9'd0;
    shifts[55] = 9'd53;
    shifts[56] = 9'd229;
    shifts[57] = 9'd288;
    shifts[58] = 9'd162;
    shifts[59] = 9'd205;
    shifts[60] = 9'd144;
    shifts[61] = 9'd250;
    shifts[62] = 9'd0;
    shifts[63] = 9'd225;
    shifts[64] = 9'd110;
    shifts[65] = 9'd109;
    shifts[66] = 9'd215;
    shifts[67] = 9'd216;
    shifts[68] = 9'd116;
    shifts[69] = 9'd1;
    shifts[70] = 9'd0;
    shifts[71] = 9'd205;
    shifts[72] = 9'd191;
    shifts[73] = 9'd17;
    shifts[74] = 9'd164;
    shifts[75] = 9'd21;
    shifts[76] = 9'd216;
    shifts[77] = 9'd339;
    shifts[78] = 9'd0;
    shifts[79] = 9'd128;
    shifts[80] = 9'd9;
    shifts[81] = 9'd357;
    shifts[82] = 9'd133;
    shifts[83] = 9'd215;
    shifts[84] = 9'd115;
    shifts[85] = 9'd201;
    shifts[86] = 9'd0;
    shifts[87] = 9'd75;
    shifts[88] = 9'd195;
    shifts[89] = 9'd215;
    shifts[90] = 9'd298;
    shifts[91] = 9'd14;
    shifts[92] = 9'd233;
    shifts[93] = 9'd53;
    shifts[94] = 9'd0;
    shifts[95] = 9'd135;
    shifts[96] = 9'd23;
    shifts[97] = 9'd106;
    shifts[98] = 9'd110;
    shifts[99] = 9'd70;
    shifts[100] = 9'd144;
    shifts[101] = 9'd347;
    shifts[102] = 9'd0;
    shifts[103] = 9'd217;
    shifts[104] = 9'd190;
    shifts[105] = 9'd242;
    shifts[106] = 9'd113;
    shifts[107] = 9'd141;
    shifts[108] = 9'd95;
    shifts[109] = 9'd304;
    shifts[110] = 9'd0;
    shifts[111] = 9'd220;
    shifts[112] = 9'd35;
    shifts[113] = 9'd180;
    shifts[114] = 9'd16;
    shifts[115] = 9'd198;
    shifts[116] = 9'd216;
    shifts[117] = 9'd167;
    shifts[118] = 9'd0;
    shifts[119] = 9'd90;
    shifts[120] = 9'd239;
    shifts[121] = 9'd330;
    shifts[122] = 9'd189;
    shifts[123] = 9'd104;
    shifts[124] = 9'd73;
    shifts[125] = 9'd47;
    shifts[126] = 9'd0;
    shifts[127] = 9'd105;
    shifts[128] = 9'd31;
    shifts[129] = 9'd346;
    shifts[130] = 9'd32;
    shifts[131] = 9'd81;
    shifts[132] = 9'd261;
    shifts[133] = 9'd188;
    shifts[134] = 9'd0;
    shifts[135] = 9'd137;
    shifts[136] = 9'd2;
    shifts[137] = 9'd76;
    shifts[138] = 9'd303;
    shifts[139] = 9'd141;
    shifts[140] = 9'd179;
    shifts[141] = 9'd77;
    shifts[142] = 9'd22;
    shifts[143] = 9'd96;
    shifts[144] = 9'd239;
    shifts[145] = 9'd76;
    shifts[146] = 9'd294;
    shifts[147] = 9'd45;
    shifts[148] = 9'd162;
    shifts[149] = 9'd225;
    shifts[150] = 9'd11;
    shifts[151] = 9'd236;
    shifts[152] = 9'd117;
    shifts[153] = 9'd73;
    shifts[154] = 9'd27;
    shifts[155] = 9'd151;
    shifts[156] = 9'd223;
    shifts[157] = 9'd96;
    shifts[158] = 9'd124;
    shifts[159] = 9'd136;
    shifts[160] = 9'd124;
    shifts[161] = 9'd288;
    shifts[162] = 9'd261;
    shifts[163] = 9'd46;
    shifts[164] = 9'd256;
    shifts[165] = 9'd338;
    shifts[166] = 9'd0;
    shifts[167] = 9'd221;
    shifts[168] = 9'd71;
    shifts[169] = 9'd144;
    shifts[170] = 9'd161;
    shifts[171] = 9'd119;
    shifts[172] = 9'd160;
    shifts[173] = 9'd268;
    shifts[174] = 9'd10;
    shifts[175] = 9'd128;
    shifts[176] = 9'd222;
    shifts[177] = 9'd331;
    shifts[178] = 9'd133;
    shifts[179] = 9'd157;
    shifts[180] = 9'd76;
    shifts[181] = 9'd112;
    shifts[182] = 9'd0;
    shifts[183] = 9'd92;
    shifts[184] = 9'd104;
    shifts[185] = 9'd331;
    shifts[186] = 9'd4;
    shifts[187] = 9'd133;
    shifts[188] = 9'd202;
    shifts[189] = 9'd302;
    shifts[190] = 9'd0;
    shifts[191] = 9'd172;
    shifts[192] = 9'd173;
    shifts[193] = 9'd178;
    shifts[194] = 9'd80;
    shifts[195] = 9'd87;
    shifts[196] = 9'd117;
    shifts[197] = 9'd50;
    shifts[198] = 9'd2;
    shifts[199] = 9'd56;
    shifts[200] = 9'd220;
    shifts[201] = 9'd295;
    shifts[202] = 9'd129;
    shifts[203] = 9'd206;
    shifts[204] = 9'd109;
    shifts[205] = 9'd167;
    shifts[206] = 9'd16;
    shifts[207] = 9'd11;
    shifts[208] = 9'd102;
    shifts[209] = 9'd342;
    shifts[210] = 9'd300;
    shifts[211] = 9'd93;
    shifts[212] = 9'd15;
    shifts[213] = 9'd253;
    shifts[214] = 9'd60;
    shifts[215] = 9'd189;
    shifts[216] = 9'd109;
    shifts[217] = 9'd217;
    shifts[218] = 9'd76;
    shifts[219] = 9'd79;
    shifts[220] = 9'd72;
    shifts[221] = 9'd334;
    shifts[222] = 9'd0;
    shifts[223] = 9'd95;
    shifts[224] = 9'd132;
    shifts[225] = 9'd99;
    shifts[226] = 9'd266;
    shifts[227] = 9'd9;
    shifts[228] = 9'd152;
    shifts[229] = 9'd242;
    shifts[230] = 9'd6;
    shifts[231] = 9'd85;
    shifts[232] = 9'd142;
    shifts[233] = 9'd354;
    shifts[234] = 9'd72;
    shifts[235] = 9'd118;
    shifts[236] = 9'd158;
    shifts[237] = 9'd257;
    shifts[238] = 9'd30;
    shifts[239] = 9'd153;
    shifts[240] = 9'd155;
    shifts[241] = 9'd114;
    shifts[242] = 9'd83;
    shifts[243] = 9'd194;
    shifts[244] = 9'd147;
    shifts[245] = 9'd133;
    shifts[246] = 9'd0;
    shifts[247] = 9'd87;
    shifts[248] = 9'd255;
    shifts[249] = 9'd331;
    shifts[250] = 9'd260;
    shifts[251] = 9'd31;
    shifts[252] = 9'd156;
    shifts[253] = 9'd9;
    shifts[254] = 9'd168;
    shifts[255] = 9'd163;
    shifts[256] = 9'd28;
    shifts[257] = 9'd112;
    shifts[258] = 9'd301;
    shifts[259] = 9'd187;
    shifts[260] = 9'd119;
    shifts[261] = 9'd302;
    shifts[262] = 9'd31;
    shifts[263] = 9'd216;
    shifts[264] = 9'd106;
    shifts[265] = 9'd205;
    shifts[266] = 9'd68;
    shifts[267] = 9'd207;
    shifts[268] = 9'd258;
    shifts[269] = 9'd226;
    shifts[270] = 9'd132;
    shifts[271] = 9'd189;
    shifts[272] = 9'd111;
    shifts[273] = 9'd250;
    shifts[274] = 9'd7;
    shifts[275] = 9'd203;
    shifts[276] = 9'd167;
    shifts[277] = 9'd35;
    shifts[278] = 9'd37;
    shifts[279] = 9'd4;
    shifts[280] = 9'd185;
    shifts[281] = 9'd328;
    shifts[282] = 9'd80;
    shifts[283] = 9'd31;
    shifts[284] = 9'd220;
    shifts[285] = 9'd213;
    shifts[286] = 9'd21;
    shifts[287] = 9'd225;
    shifts[288] = 9'd63;
    shifts[289] = 9'd332;
    shifts[290] = 9'd280;
    shifts[291] = 9'd176;
    shifts[292] = 9'd133;
    shifts[293] = 9'd302;
    shifts[294] = 9'd180;
    shifts[295] = 9'd151;
    shifts[296] = 9'd117;
    shifts[297] = 9'd256;
    shifts[298] = 9'd38;
    shifts[299] = 9'd180;
    shifts[300] = 9'd243;
    shifts[301] = 9'd111;
    shifts[302] = 9'd4;
    shifts[303] = 9'd236;
    shifts[304] = 9'd93;
    shifts[305] = 9'd161;
    shifts[306] = 9'd227;
    shifts[307] = 9'd186;
    shifts[308] = 9'd202;
    shifts[309] = 9'd265;
    shifts[310] = 9'd149;
    shifts[311] = 9'd117;
    shifts[312] = 9'd229;
    shifts[313] = 9'd267;
    shifts[314] = 9'd202;
    shifts[315] = 9'd95;
    shifts[316] = 9'd218;
    shifts[317] = 9'd128;
    shifts[318] = 9'd48;
    shifts[319] = 9'd179;
    shifts[320] = 9'd177;
    shifts[321] = 9'd160;
    shifts[322] = 9'd200;
    shifts[323] = 9'd153;
    shifts[324] = 9'd63;
    shifts[325] = 9'd237;
    shifts[326] = 9'd38;
    shifts[327] = 9'd92;
    shifts[328] = 9'd95;
    shifts[329] = 9'd63;
    shifts[330] = 9'd71;
    shifts[331] = 9'd177;
    shifts[332] = 9'd0;
    shifts[333] = 9'd294;
    shifts[334] = 9'd122;
    shifts[335] = 9'd24;
    shifts[336] = 9'd39;
    shifts[337] = 9'd129;
    shifts[338] = 9'd106;
    shifts[339] = 9'd70;
    shifts[340] = 9'd3;
    shifts[341] = 9'd127;
    shifts[342] = 9'd195;
    shifts[343] = 9'd68;
    shifts[344] = 9'd142;
    shifts[345] = 9'd200;
    shifts[346] = 9'd295;
    shifts[347] = 9'd77;
    shifts[348] = 9'd74;
    shifts[349] = 9'd110;
    shifts[350] = 9'd155;
    shifts[351] = 9'd6;
    shifts[352] = 9'd225;
    shifts[353] = 9'd88;
    shifts[354] = 9'd283;
    shifts[355] = 9'd214;
    shifts[356] = 9'd229;
    shifts[357] = 9'd286;
    shifts[358] = 9'd28;
    shifts[359] = 9'd101;
    shifts[360] = 9'd225;
    shifts[361] = 9'd53;
    shifts[362] = 9'd301;
    shifts[363] = 9'd77;
    shifts[364] = 9'd0;
    shifts[365] = 9'd125;
    shifts[366] = 9'd85;
    shifts[367] = 9'd33;
    shifts[368] = 9'd245;
    shifts[369] = 9'd131;
    shifts[370] = 9'd184;
    shifts[371] = 9'd198;
    shifts[372] = 9'd216;
    shifts[373] = 9'd131;
    shifts[374] = 9'd47;
    shifts[375] = 9'd96;
    shifts[376] = 9'd205;
    shifts[377] = 9'd240;
    shifts[378] = 9'd246;
    shifts[379] = 9'd117;
    shifts[380] = 9'd269;
    shifts[381] = 9'd163;
    shifts[382] = 9'd179;
    shifts[383] = 9'd125;
    shifts[384] = 9'd251;
    shifts[385] = 9'd205;
    shifts[386] = 9'd230;
    shifts[387] = 9'd223;
    shifts[388] = 9'd200;
    shifts[389] = 9'd210;
    shifts[390] = 9'd42;
    shifts[391] = 9'd67;
    shifts[392] = 9'd117;
    shifts[393] = 9'd13;
    shifts[394] = 9'd276;
    shifts[395] = 9'd90;
    shifts[396] = 9'd234;
    shifts[397] = 9'd7;
    shifts[398] = 9'd66;
    shifts[399] = 9'd230;
    shifts[400] = 9'd121;
    shifts[401] = 9'd276;
    shifts[402] = 9'd220;
    shifts[403] = 9'd201;
    shifts[404] = 9'd187;
    shifts[405] = 9'd97;
    shifts[406] = 9'd4;
    shifts[407] = 9'd128;
    shifts[408] = 9'd89;
    shifts[409] = 9'd87;
    shifts[410] = 9'd208;
    shifts[411] = 9'd18;
    shifts[412] = 9'd145;
    shifts[413] = 9'd94;
    shifts[414] = 9'd6;
    shifts[415] = 9'd23;
    shifts[416] = 9'd84;
    shifts[417] = 9'd0;
    shifts[418] = 9'd30;
    shifts[419] = 9'd165;
    shifts[420] = 9'd166;
    shifts[421] = 9'd49;
    shifts[422] = 9'd33;
    shifts[423] = 9'd162;
    shifts[424] = 9'd20;
    shifts[425] = 9'd275;
    shifts[426] = 9'd197;
    shifts[427] = 9'd5;
    shifts[428] = 9'd108;
    shifts[429] = 9'd279;
    shifts[430] = 9'd113;
    shifts[431] = 9'd220;
    shifts[432] = 9'd150;
    shifts[433] = 9'd199;
    shifts[434] = 9'd61;
    shifts[435] = 9'd45;
    shifts[436] = 9'd82;
    shifts[437] = 9'd139;
    shifts[438] = 9'd49;
    shifts[439] = 9'd43;
    shifts[440] = 9'd131;
    shifts[441] = 9'd153;
    shifts[442] = 9'd175;
    shifts[443] = 9'd142;
    shifts[444] = 9'd132;
    shifts[445] = 9'd166;
    shifts[446] = 9'd21;
    shifts[447] = 9'd186;
    shifts[448] = 9'd243;
    shifts[449] = 9'd56;
    shifts[450] = 9'd79;
    shifts[451] = 9'd16;
    shifts[452] = 9'd197;
    shifts[453] = 9'd91;
    shifts[454] = 9'd6;
    shifts[455] = 9'd96;
    shifts[456] = 9'd136;
    shifts[457] = 9'd132;
    shifts[458] = 9'd281;
    shifts[459] = 9'd34;
    shifts[460] = 9'd41;
    shifts[461] = 9'd106;
    shifts[462] = 9'd151;
    shifts[463] = 9'd1;
    shifts[464] = 9'd86;
    shifts[465] = 9'd305;
    shifts[466] = 9'd303;
    shifts[467] = 9'd155;
    shifts[468] = 9'd162;
    shifts[469] = 9'd246;
    shifts[470] = 9'd83;
    shifts[471] = 9'd216;
    shifts[472] = 9'd246;
    shifts[473] = 9'd231;
    shifts[474] = 9'd253;
    shifts[475] = 9'd213;
    shifts[476] = 9'd57;
    shifts[477] = 9'd345;
    shifts[478] = 9'd154;
    shifts[479] = 9'd22;
    shifts[480] = 9'd219;
    shifts[481] = 9'd341;
    shifts[482] = 9'd164;
    shifts[483] = 9'd147;
    shifts[484] = 9'd36;
    shifts[485] = 9'd269;
    shifts[486] = 9'd87;
    shifts[487] = 9'd24;
    shifts[488] = 9'd211;
    shifts[489] = 9'd212;
    shifts[490] = 9'd53;
    shifts[491] = 9'd69;
    shifts[492] = 9'd115;
    shifts[493] = 9'd185;
    shifts[494] = 9'd5;
    shifts[495] = 9'd167;
    shifts[496] = 9'd240;
    shifts[497] = 9'd304;
    shifts[498] = 9'd44;
    shifts[499] = 9'd96;
    shifts[500] = 9'd242;
    shifts[501] = 9'd249;
    shifts[502] = 9'd92;
    shifts[503] = 9'd200;
    shifts[504] = 9'd76;
    shifts[505] = 9'd300;
    shifts[506] = 9'd28;
    shifts[507] = 9'd74;
    shifts[508] = 9'd165;
    shifts[509] = 9'd215;
    shifts[510] = 9'd173;
    shifts[511] = 9'd32;
    shifts[512] = 9'd244;
    shifts[513] = 9'd271;
    shifts[514] = 9'd77;
    shifts[515] = 9'd99;
    shifts[516] = 9'd0;
    shifts[517] = 9'd143;
    shifts[518] = 9'd120;
    shifts[519] = 9'd235;
    shifts[520] = 9'd144;
    shifts[521] = 9'd39;
    shifts[522] = 9'd319;
    shifts[523] = 9'd30;
    shifts[524] = 9'd113;
    shifts[525] = 9'd121;
    shifts[526] = 9'd2;
    shifts[527] = 9'd172;
    shifts[528] = 9'd12;
    shifts[529] = 9'd357;
    shifts[530] = 9'd68;
    shifts[531] = 9'd158;
    shifts[532] = 9'd108;
    shifts[533] = 9'd121;
    shifts[534] = 9'd142;
    shifts[535] = 9'd219;
    shifts[536] = 9'd0;
    shifts[537] = 9'd0;
    shifts[538] = 9'd0;
    shifts[539] = 9'd0;
    shifts[540] = 9'd0;
    shifts[541] = 9'd0;
    shifts[542] = 9'd0;
    shifts[543] = 9'd0;
    shifts[544] = 9'd0;
    shifts[545] = 9'd0;
    shifts[546] = 9'd0;
    shifts[547] = 9'd0;
    shifts[548] = 9'd0;
    shifts[549] = 9'd0;
    shifts[550] = 9'd0;
    shifts[551] = 9'd0;
    shifts[552] = 9'd0;
    shifts[553] = 9'd0;
    shifts[554] = 9'd0;
    shifts[555] = 9'd0;
    shifts[556] = 9'd0;
    shifts[557] = 9'd0;
    shifts[558] = 9'd0;
    shifts[559] = 9'd0;
    shifts[560] = 9'd0;
    shifts[561] = 9'd0;
    shifts[562] = 9'd0;
    shifts[563] = 9'd0;
    shifts[564] = 9'd0;
    shifts[565] = 9'd0;
    shifts[566] = 9'd0;
    shifts[567] = 9'd0;
    shifts[568] = 9'd0;
    shifts[569] = 9'd0;
    shifts[570] = 9'd0;
    shifts[571] = 9'd0;
    shifts[572] = 9'd0;
    shifts[573] = 9'd0;
    shifts[574] = 9'd0;
    shifts[575] = 9'd0;
    shifts[576] = 9'd0;
    shifts[577] = 9'd0;
    shifts[578] = 9'd0;
    shifts[579] = 9'd0;
    shifts[580] = 9'd0;
    shifts[581] = 9'd0;
    shifts[582] = 9'd0;
    shifts[583] = 9'd0;
    shifts[584] = 9'd0;
    shifts[585] = 9'd0;
    shifts[586] = 9'd0;
    shifts[587] = 9'd0;
    shifts[588] = 9'd0;
    shifts[589] = 9'd0;
    shifts[590] = 9'd0;
    shifts[591] = 9'd0;
    shifts[592] = 9'd0;
    shifts[593] = 9'd0;
    shifts[594] = 9'd0;
    shifts[595] = 9'd0;
    shifts[596] = 9'd0;
    shifts[597] = 9'd0;
    shifts[598] = 9'd0;
    shifts[599] = 9'd0;
    shifts[600] = 9'd0;
    shifts[601] = 9'd0;
    shifts[602] = 9'd0;
    shifts[603] = 9'd0;
    shifts[604] = 9'd0;
    shifts[605] = 9'd0;
    shifts[606] = 9'd0;
    shifts[607] = 9'd0;
    shifts[608] = 9'd0;
    shifts[609] = 9'd0;
    shifts[610] = 9'd0;
    shifts[611] = 9'd0;
    shifts[612] = 9'd0;
    shifts[613] = 9'd0;
    shifts[614] = 9'd0;
    shifts[615] = 9'd0;
    shifts[616] = 9'd0;
    shifts[617] = 9'd0;
    shifts[618] = 9'd0;
    shifts[619] = 9'd0;
    shifts[620] = 9'd0;
    shifts[621] = 9'd0;
    shifts[622] = 9'd0;
    shifts[623] = 9'd0;
    shifts[624] = 9'd0;
    shifts[625] = 9'd0;
    shifts[626] = 9'd0;
    shifts[627] = 9'd0;
    shifts[628] = 9'd0;
    shifts[629] = 9'd0;
    shifts[630] = 9'd0;
    shifts[631] = 9'd0;
    shifts[632] = 9'd0;
    shifts[633] = 9'd0;
    shifts[634] = 9'd0;
    shifts[635] = 9'd0;
    shifts[636] = 9'd0;
    shifts[637] = 9'd0;
    shifts[638] = 9'd0;
    shifts[639] = 9'd0;
    shifts[640] = 9'd0;
    shifts[641] = 9'd0;
    shifts[642] = 9'd0;
    shifts[643] = 9'd0;
    shifts[644] = 9'd0;
    shifts[645] = 9'd0;
    shifts[646] = 9'd0;
    shifts[647] = 9'd0;
    shifts[648] = 9'd0;
    shifts[649] = 9'd0;
    shifts[650] = 9'd0;
    shifts[651] = 9'd0;
    shifts[652] = 9'd0;
    shifts[653] = 9'd0;
    shifts[654] = 9'd0;
    shifts[655] = 9'd0;
    shifts[656] = 9'd0;
    shifts[657] = 9'd0;
    shifts[658] = 9'd0;
    shifts[659] = 9'd0;
    shifts[660] = 9'd0;
    shifts[661] = 9'd0;
    shifts[662] = 9'd0;
    shifts[663] = 9'd0;
    shifts[664] = 9'd0;
    shifts[665] = 9'd0;
    shifts[666] = 9'd0;
    shifts[667] = 9'd0;
    shifts[668] = 9'd0;
    shifts[669] = 9'd0;
    shifts[670] = 9'd0;
    shifts[671] = 9'd0;
    shifts[672] = 9'd0;
    shifts[673] = 9'd0;
    shifts[674] = 9'd0;
    shifts[675] = 9'd0;
    shifts[676] = 9'd0;
    shifts[677] = 9'd0;
    shifts[678] = 9'd0;
    shifts[679] = 9'd0;
    shifts[680] = 9'd0;
    shifts[681] = 9'd0;
    shifts[682] = 9'd0;
    shifts[683] = 9'd0;
    shifts[684] = 9'd0;
    shifts[685] = 9'd0;
    shifts[686] = 9'd0;
    shifts[687] = 9'd0;
    shifts[688] = 9'd0;
    shifts[689] = 9'd0;
    shifts[690] = 9'd0;
    shifts[691] = 9'd0;
    shifts[692] = 9'd0;
    shifts[693] = 9'd0;
    shifts[694] = 9'd0;
    shifts[695] = 9'd0;
    shifts[696] = 9'd0;
    shifts[697] = 9'd0;
    shifts[698] = 9'd0;
    shifts[699] = 9'd0;
    shifts[700] = 9'd0;
    shifts[701] = 9'd0;
    shifts[702] = 9'd103;
    shifts[703] = 9'd0;
    shifts[704] = 9'd0;
    shifts[705] = 9'd0;
    shifts[706] = 9'd0;
    shifts[707] = 9'd0;
    shifts[708] = 9'd0;
    shifts[709] = 9'd0;
    shifts[710] = 9'd103;
    shifts[711] = 9'd0;
    shifts[712] = 9'd0;
    shifts[713] = 9'd0;
    shifts[714] = 9'd0;
    shifts[715] = 9'd0;
    shifts[716] = 9'd0;
    shifts[717] = 9'd0;
    shifts[718] = 9'd103;
    shifts[719] = 9'd0;
    shifts[720] = 9'd0;
    shifts[721] = 9'd0;
    shifts[722] = 9'd0;
    shifts[723] = 9'd0;
    shifts[724] = 9'd0;
    shifts[725] = 9'd0;
    shifts[726] = 9'd103;
    shifts[727] = 9'd0;
    shifts[728] = 9'd0;
    shifts[729] = 9'd0;
    shifts[730] = 9'd0;
    shifts[731] = 9'd0;
    shifts[732] = 9'd0;
    shifts[733] = 9'd0;
    shifts[734] = 9'd0;
    shifts[735] = 9'd0;
    shifts[736] = 9'd1;
    shifts[737] = 9'd1;
    shifts[738] = 9'd1;
    shifts[739] = 9'd1;
    shifts[740] = 9'd1;
    shifts[741] = 9'd1;
    shifts[742] = 9'd0;
    shifts[743] = 9'd1;
    shifts[744] = 9'd0;
    shifts[745] = 9'd0;
    shifts[746] = 9'd0;
    shifts[747] = 9'd0;
    shifts[748] = 9'd0;
    shifts[749] = 9'd0;
    shifts[750] = 9'd0;
    shifts[751] = 9'd0;
    shifts[752] = 9'd0;
    shifts[753] = 9'd0;
    shifts[754] = 9'd0;
    shifts[755] = 9'd0;
    shifts[756] = 9'd0;
    shifts[757] = 9'd0;
    shifts[758] = 9'd0;
    shifts[759] = 9'd0;
    shifts[760] = 9'd1;
    shifts[761] = 9'd1;
    shifts[762] = 9'd1;
    shifts[763] = 9'd1;
    shifts[764] = 9'd1;
    shifts[765] = 9'd1;
    shifts[766] = 9'd0;
    shifts[767] = 9'd1;
    shifts[768] = 9'd0;
    shifts[769] = 9'd0;
    shifts[770] = 9'd0;
    shifts[771] = 9'd0;
    shifts[772] = 9'd0;
    shifts[773] = 9'd0;
    shifts[774] = 9'd0;
    shifts[775] = 9'd0;
    shifts[776] = 9'd1;
    shifts[777] = 9'd1;
    shifts[778] = 9'd1;
    shifts[779] = 9'd1;
    shifts[780] = 9'd1;
    shifts[781] = 9'd1;
    shifts[782] = 9'd0;
    shifts[783] = 9'd1;
    shifts[784] = 9'd157;
    shifts[785] = 9'd332;
    shifts[786] = 9'd233;
    shifts[787] = 9'd170;
    shifts[788] = 9'd246;
    shifts[789] = 9'd42;
    shifts[790] = 9'd24;
    shifts[791] = 9'd64;
    shifts[792] = 9'd102;
    shifts[793] = 9'd181;
    shifts[794] = 9'd205;
    shifts[795] = 9'd10;
    shifts[796] = 9'd235;
    shifts[797] = 9'd256;
    shifts[798] = 9'd204;
    shifts[799] = 9'd211;
    shifts[800] = 9'd205;
    shifts[801] = 9'd195;
    shifts[802] = 9'd83;
    shifts[803] = 9'd164;
    shifts[804] = 9'd261;
    shifts[805] = 9'd219;
    shifts[806] = 9'd185;
    shifts[807] = 9'd2;
    shifts[808] = 9'd236;
    shifts[809] = 9'd14;
    shifts[810] = 9'd292;
    shifts[811] = 9'd59;
    shifts[812] = 9'd181;
    shifts[813] = 9'd130;
    shifts[814] = 9'd100;
    shifts[815] = 9'd171;
    shifts[816] = 9'd194;
    shifts[817] = 9'd115;
    shifts[818] = 9'd50;
    shifts[819] = 9'd86;
    shifts[820] = 9'd72;
    shifts[821] = 9'd251;
    shifts[822] = 9'd24;
    shifts[823] = 9'd47;
    shifts[824] = 9'd231;
    shifts[825] = 9'd166;
    shifts[826] = 9'd318;
    shifts[827] = 9'd80;
    shifts[828] = 9'd283;
    shifts[829] = 9'd322;
    shifts[830] = 9'd65;
    shifts[831] = 9'd143;
    shifts[832] = 9'd28;
    shifts[833] = 9'd241;
    shifts[834] = 9'd201;
    shifts[835] = 9'd182;
    shifts[836] = 9'd254;
    shifts[837] = 9'd295;
    shifts[838] = 9'd207;
    shifts[839] = 9'd210;
    shifts[840] = 9'd123;
    shifts[841] = 9'd51;
    shifts[842] = 9'd267;
    shifts[843] = 9'd130;
    shifts[844] = 9'd79;
    shifts[845] = 9'd258;
    shifts[846] = 9'd161;
    shifts[847] = 9'd180;
    shifts[848] = 9'd115;
    shifts[849] = 9'd157;
    shifts[850] = 9'd279;
    shifts[851] = 9'd153;
    shifts[852] = 9'd144;
    shifts[853] = 9'd283;
    shifts[854] = 9'd72;
    shifts[855] = 9'd180;
    shifts[856] = 9'd183;
    shifts[857] = 9'd278;
    shifts[858] = 9'd289;
    shifts[859] = 9'd158;
    shifts[860] = 9'd80;
    shifts[861] = 9'd294;
    shifts[862] = 9'd6;
    shifts[863] = 9'd199;
    shifts[864] = 9'd22;
    shifts[865] = 9'd257;
    shifts[866] = 9'd21;
    shifts[867] = 9'd119;
    shifts[868] = 9'd144;
    shifts[869] = 9'd73;
    shifts[870] = 9'd27;
    shifts[871] = 9'd22;
    shifts[872] = 9'd28;
    shifts[873] = 9'd1;
    shifts[874] = 9'd293;
    shifts[875] = 9'd113;
    shifts[876] = 9'd169;
    shifts[877] = 9'd330;
    shifts[878] = 9'd163;
    shifts[879] = 9'd23;
    shifts[880] = 9'd67;
    shifts[881] = 9'd351;
    shifts[882] = 9'd13;
    shifts[883] = 9'd21;
    shifts[884] = 9'd90;
    shifts[885] = 9'd99;
    shifts[886] = 9'd50;
    shifts[887] = 9'd100;
    shifts[888] = 9'd244;
    shifts[889] = 9'd92;
    shifts[890] = 9'd232;
    shifts[891] = 9'd63;
    shifts[892] = 9'd59;
    shifts[893] = 9'd172;
    shifts[894] = 9'd48;
    shifts[895] = 9'd92;
    shifts[896] = 9'd11;
    shifts[897] = 9'd253;
    shifts[898] = 9'd302;
    shifts[899] = 9'd51;
    shifts[900] = 9'd177;
    shifts[901] = 9'd150;
    shifts[902] = 9'd24;
    shifts[903] = 9'd207;
    shifts[904] = 9'd157;
    shifts[905] = 9'd18;
    shifts[906] = 9'd138;
    shifts[907] = 9'd136;
    shifts[908] = 9'd151;
    shifts[909] = 9'd284;
    shifts[910] = 9'd38;
    shifts[911] = 9'd52;
    shifts[912] = 9'd211;
    shifts[913] = 9'd225;
    shifts[914] = 9'd235;
    shifts[915] = 9'd116;
    shifts[916] = 9'd108;
    shifts[917] = 9'd305;
    shifts[918] = 9'd91;
    shifts[919] = 9'd13;
    shifts[920] = 9'd220;
    shifts[921] = 9'd9;
    shifts[922] = 9'd12;
    shifts[923] = 9'd17;
    shifts[924] = 9'd169;
    shifts[925] = 9'd3;
    shifts[926] = 9'd145;
    shifts[927] = 9'd77;
    shifts[928] = 9'd44;
    shifts[929] = 9'd62;
    shifts[930] = 9'd88;
    shifts[931] = 9'd76;
    shifts[932] = 9'd189;
    shifts[933] = 9'd103;
    shifts[934] = 9'd88;
    shifts[935] = 9'd146;
    shifts[936] = 9'd159;
    shifts[937] = 9'd316;
    shifts[938] = 9'd207;
    shifts[939] = 9'd104;
    shifts[940] = 9'd154;
    shifts[941] = 9'd224;
    shifts[942] = 9'd112;
    shifts[943] = 9'd209;
    shifts[944] = 9'd31;
    shifts[945] = 9'd333;
    shifts[946] = 9'd50;
    shifts[947] = 9'd100;
    shifts[948] = 9'd184;
    shifts[949] = 9'd297;
    shifts[950] = 9'd153;
    shifts[951] = 9'd32;
    shifts[952] = 9'd167;
    shifts[953] = 9'd290;
    shifts[954] = 9'd25;
    shifts[955] = 9'd150;
    shifts[956] = 9'd104;
    shifts[957] = 9'd215;
    shifts[958] = 9'd159;
    shifts[959] = 9'd166;
    shifts[960] = 9'd104;
    shifts[961] = 9'd114;
    shifts[962] = 9'd76;
    shifts[963] = 9'd158;
    shifts[964] = 9'd164;
    shifts[965] = 9'd39;
    shifts[966] = 9'd76;
    shifts[967] = 9'd18;
    shifts[968] = 9'd112;
    shifts[969] = 9'd307;
    shifts[970] = 9'd295;
    shifts[971] = 9'd33;
    shifts[972] = 9'd54;
    shifts[973] = 9'd348;
    shifts[974] = 9'd172;
    shifts[975] = 9'd181;
    shifts[976] = 9'd4;
    shifts[977] = 9'd179;
    shifts[978] = 9'd133;
    shifts[979] = 9'd95;
    shifts[980] = 9'd0;
    shifts[981] = 9'd75;
    shifts[982] = 9'd2;
    shifts[983] = 9'd105;
    shifts[984] = 9'd7;
    shifts[985] = 9'd165;
    shifts[986] = 9'd130;
    shifts[987] = 9'd4;
    shifts[988] = 9'd252;
    shifts[989] = 9'd22;
    shifts[990] = 9'd131;
    shifts[991] = 9'd141;
    shifts[992] = 9'd211;
    shifts[993] = 9'd18;
    shifts[994] = 9'd231;
    shifts[995] = 9'd217;
    shifts[996] = 9'd41;
    shifts[997] = 9'd312;
    shifts[998] = 9'd141;
    shifts[999] = 9'd223;
    shifts[1000] = 9'd102;
    shifts[1001] = 9'd39;
    shifts[1002] = 9'd296;
    shifts[1003] = 9'd204;
    shifts[1004] = 9'd98;
    shifts[1005] = 9'd224;
    shifts[1006] = 9'd96;
    shifts[1007] = 9'd177;
    shifts[1008] = 9'd164;
    shifts[1009] = 9'd224;
    shifts[1010] = 9'd110;
    shifts[1011] = 9'd39;
    shifts[1012] = 9'd46;
    shifts[1013] = 9'd17;
    shifts[1014] = 9'd99;
    shifts[1015] = 9'd145;
    shifts[1016] = 9'd109;
    shifts[1017] = 9'd368;
    shifts[1018] = 9'd269;
    shifts[1019] = 9'd58;
    shifts[1020] = 9'd15;
    shifts[1021] = 9'd59;
    shifts[1022] = 9'd101;
    shifts[1023] = 9'd199;
    shifts[1024] = 9'd241;
    shifts[1025] = 9'd67;
    shifts[1026] = 9'd245;
    shifts[1027] = 9'd44;
    shifts[1028] = 9'd230;
    shifts[1029] = 9'd314;
    shifts[1030] = 9'd35;
    shifts[1031] = 9'd153;
    shifts[1032] = 9'd90;
    shifts[1033] = 9'd170;
    shifts[1034] = 9'd154;
    shifts[1035] = 9'd201;
    shifts[1036] = 9'd54;
    shifts[1037] = 9'd244;
    shifts[1038] = 9'd116;
    shifts[1039] = 9'd38;
    shifts[1040] = 9'd103;
    shifts[1041] = 9'd366;
    shifts[1042] = 9'd189;
    shifts[1043] = 9'd9;
    shifts[1044] = 9'd162;
    shifts[1045] = 9'd156;
    shifts[1046] = 9'd6;
    shifts[1047] = 9'd169;
    shifts[1048] = 9'd182;
    shifts[1049] = 9'd232;
    shifts[1050] = 9'd244;
    shifts[1051] = 9'd37;
    shifts[1052] = 9'd159;
    shifts[1053] = 9'd88;
    shifts[1054] = 9'd10;
    shifts[1055] = 9'd12;
    shifts[1056] = 9'd109;
    shifts[1057] = 9'd321;
    shifts[1058] = 9'd36;
    shifts[1059] = 9'd213;
    shifts[1060] = 9'd93;
    shifts[1061] = 9'd293;
    shifts[1062] = 9'd145;
    shifts[1063] = 9'd206;
    shifts[1064] = 9'd21;
    shifts[1065] = 9'd133;
    shifts[1066] = 9'd286;
    shifts[1067] = 9'd105;
    shifts[1068] = 9'd134;
    shifts[1069] = 9'd111;
    shifts[1070] = 9'd53;
    shifts[1071] = 9'd221;
    shifts[1072] = 9'd142;
    shifts[1073] = 9'd57;
    shifts[1074] = 9'd151;
    shifts[1075] = 9'd89;
    shifts[1076] = 9'd45;
    shifts[1077] = 9'd92;
    shifts[1078] = 9'd201;
    shifts[1079] = 9'd17;
    shifts[1080] = 9'd14;
    shifts[1081] = 9'd303;
    shifts[1082] = 9'd267;
    shifts[1083] = 9'd185;
    shifts[1084] = 9'd132;
    shifts[1085] = 9'd152;
    shifts[1086] = 9'd4;
    shifts[1087] = 9'd212;
    shifts[1088] = 9'd61;
    shifts[1089] = 9'd63;
    shifts[1090] = 9'd135;
    shifts[1091] = 9'd109;
    shifts[1092] = 9'd76;
    shifts[1093] = 9'd23;
    shifts[1094] = 9'd164;
    shifts[1095] = 9'd92;
    shifts[1096] = 9'd216;
    shifts[1097] = 9'd82;
    shifts[1098] = 9'd209;
    shifts[1099] = 9'd218;
    shifts[1100] = 9'd209;
    shifts[1101] = 9'd337;
    shifts[1102] = 9'd173;
    shifts[1103] = 9'd205;
    shifts[1104] = 9'd98;
    shifts[1105] = 9'd101;
    shifts[1106] = 9'd14;
    shifts[1107] = 9'd82;
    shifts[1108] = 9'd178;
    shifts[1109] = 9'd175;
    shifts[1110] = 9'd126;
    shifts[1111] = 9'd116;
    shifts[1112] = 9'd149;
    shifts[1113] = 9'd339;
    shifts[1114] = 9'd80;
    shifts[1115] = 9'd165;
    shifts[1116] = 9'd1;
    shifts[1117] = 9'd253;
    shifts[1118] = 9'd77;
    shifts[1119] = 9'd151;
    shifts[1120] = 9'd167;
    shifts[1121] = 9'd274;
    shifts[1122] = 9'd211;
    shifts[1123] = 9'd174;
    shifts[1124] = 9'd28;
    shifts[1125] = 9'd27;
    shifts[1126] = 9'd156;
    shifts[1127] = 9'd70;
    shifts[1128] = 9'd160;
    shifts[1129] = 9'd111;
    shifts[1130] = 9'd75;
    shifts[1131] = 9'd19;
    shifts[1132] = 9'd267;
    shifts[1133] = 9'd231;
    shifts[1134] = 9'd16;
    shifts[1135] = 9'd230;
    shifts[1136] = 9'd49;
    shifts[1137] = 9'd383;
    shifts[1138] = 9'd161;
    shifts[1139] = 9'd194;
    shifts[1140] = 9'd234;
    shifts[1141] = 9'd49;
    shifts[1142] = 9'd12;
    shifts[1143] = 9'd115;
    shifts[1144] = 9'd58;
    shifts[1145] = 9'd354;
    shifts[1146] = 9'd311;
    shifts[1147] = 9'd103;
    shifts[1148] = 9'd201;
    shifts[1149] = 9'd267;
    shifts[1150] = 9'd70;
    shifts[1151] = 9'd84;
    shifts[1152] = 9'd77;
    shifts[1153] = 9'd48;
    shifts[1154] = 9'd16;
    shifts[1155] = 9'd52;
    shifts[1156] = 9'd55;
    shifts[1157] = 9'd25;
    shifts[1158] = 9'd184;
    shifts[1159] = 9'd45;
    shifts[1160] = 9'd41;
    shifts[1161] = 9'd102;
    shifts[1162] = 9'd147;
    shifts[1163] = 9'd11;
    shifts[1164] = 9'd23;
    shifts[1165] = 9'd322;
    shifts[1166] = 9'd194;
    shifts[1167] = 9'd115;
    shifts[1168] = 9'd83;
    shifts[1169] = 9'd8;
    shifts[1170] = 9'd290;
    shifts[1171] = 9'd2;
    shifts[1172] = 9'd274;
    shifts[1173] = 9'd200;
    shifts[1174] = 9'd123;
    shifts[1175] = 9'd134;
    shifts[1176] = 9'd182;
    shifts[1177] = 9'd47;
    shifts[1178] = 9'd289;
    shifts[1179] = 9'd35;
    shifts[1180] = 9'd181;
    shifts[1181] = 9'd351;
    shifts[1182] = 9'd16;
    shifts[1183] = 9'd1;
    shifts[1184] = 9'd78;
    shifts[1185] = 9'd188;
    shifts[1186] = 9'd177;
    shifts[1187] = 9'd32;
    shifts[1188] = 9'd273;
    shifts[1189] = 9'd166;
    shifts[1190] = 9'd104;
    shifts[1191] = 9'd152;
    shifts[1192] = 9'd252;
    shifts[1193] = 9'd334;
    shifts[1194] = 9'd43;
    shifts[1195] = 9'd84;
    shifts[1196] = 9'd39;
    shifts[1197] = 9'd338;
    shifts[1198] = 9'd109;
    shifts[1199] = 9'd165;
    shifts[1200] = 9'd22;
    shifts[1201] = 9'd115;
    shifts[1202] = 9'd280;
    shifts[1203] = 9'd201;
    shifts[1204] = 9'd26;
    shifts[1205] = 9'd192;
    shifts[1206] = 9'd124;
    shifts[1207] = 9'd107;
    shifts[1208] = 9'd160;
    shifts[1209] = 9'd77;
    shifts[1210] = 9'd229;
    shifts[1211] = 9'd142;
    shifts[1212] = 9'd225;
    shifts[1213] = 9'd123;
    shifts[1214] = 9'd6;
    shifts[1215] = 9'd186;
    shifts[1216] = 9'd42;
    shifts[1217] = 9'd186;
    shifts[1218] = 9'd235;
    shifts[1219] = 9'd175;
    shifts[1220] = 9'd162;
    shifts[1221] = 9'd217;
    shifts[1222] = 9'd20;
    shifts[1223] = 9'd215;
    shifts[1224] = 9'd21;
    shifts[1225] = 9'd174;
    shifts[1226] = 9'd169;
    shifts[1227] = 9'd136;
    shifts[1228] = 9'd244;
    shifts[1229] = 9'd142;
    shifts[1230] = 9'd203;
    shifts[1231] = 9'd124;
    shifts[1232] = 9'd32;
    shifts[1233] = 9'd232;
    shifts[1234] = 9'd48;
    shifts[1235] = 9'd3;
    shifts[1236] = 9'd151;
    shifts[1237] = 9'd110;
    shifts[1238] = 9'd153;
    shifts[1239] = 9'd180;
    shifts[1240] = 9'd234;
    shifts[1241] = 9'd50;
    shifts[1242] = 9'd105;
    shifts[1243] = 9'd28;
    shifts[1244] = 9'd238;
    shifts[1245] = 9'd176;
    shifts[1246] = 9'd104;
    shifts[1247] = 9'd98;
    shifts[1248] = 9'd7;
    shifts[1249] = 9'd74;
    shifts[1250] = 9'd52;
    shifts[1251] = 9'd182;
    shifts[1252] = 9'd243;
    shifts[1253] = 9'd76;
    shifts[1254] = 9'd207;
    shifts[1255] = 9'd80;
    shifts[1256] = 9'd177;
    shifts[1257] = 9'd313;
    shifts[1258] = 9'd39;
    shifts[1259] = 9'd81;
    shifts[1260] = 9'd231;
    shifts[1261] = 9'd311;
    shifts[1262] = 9'd52;
    shifts[1263] = 9'd220;
    shifts[1264] = 9'd248;
    shifts[1265] = 9'd177;
    shifts[1266] = 9'd302;
    shifts[1267] = 9'd56;
    shifts[1268] = 9'd0;
    shifts[1269] = 9'd251;
    shifts[1270] = 9'd147;
    shifts[1271] = 9'd185;
    shifts[1272] = 9'd151;
    shifts[1273] = 9'd266;
    shifts[1274] = 9'd303;
    shifts[1275] = 9'd72;
    shifts[1276] = 9'd216;
    shifts[1277] = 9'd265;
    shifts[1278] = 9'd1;
    shifts[1279] = 9'd154;
    shifts[1280] = 9'd185;
    shifts[1281] = 9'd115;
    shifts[1282] = 9'd160;
    shifts[1283] = 9'd217;
    shifts[1284] = 9'd47;
    shifts[1285] = 9'd94;
    shifts[1286] = 9'd16;
    shifts[1287] = 9'd178;
    shifts[1288] = 9'd62;
    shifts[1289] = 9'd370;
    shifts[1290] = 9'd37;
    shifts[1291] = 9'd78;
    shifts[1292] = 9'd36;
    shifts[1293] = 9'd81;
    shifts[1294] = 9'd46;
    shifts[1295] = 9'd150;
    shifts[1296] = 9'd206;
    shifts[1297] = 9'd142;
    shifts[1298] = 9'd78;
    shifts[1299] = 9'd14;
    shifts[1300] = 9'd0;
    shifts[1301] = 9'd22;
    shifts[1302] = 9'd1;
    shifts[1303] = 9'd124;
    shifts[1304] = 9'd55;
    shifts[1305] = 9'd248;
    shifts[1306] = 9'd299;
    shifts[1307] = 9'd175;
    shifts[1308] = 9'd186;
    shifts[1309] = 9'd322;
    shifts[1310] = 9'd202;
    shifts[1311] = 9'd144;
    shifts[1312] = 9'd206;
    shifts[1313] = 9'd137;
    shifts[1314] = 9'd54;
    shifts[1315] = 9'd211;
    shifts[1316] = 9'd253;
    shifts[1317] = 9'd277;
    shifts[1318] = 9'd118;
    shifts[1319] = 9'd182;
    shifts[1320] = 9'd127;
    shifts[1321] = 9'd89;
    shifts[1322] = 9'd61;
    shifts[1323] = 9'd191;
    shifts[1324] = 9'd16;
    shifts[1325] = 9'd156;
    shifts[1326] = 9'd130;
    shifts[1327] = 9'd95;
    shifts[1328] = 9'd16;
    shifts[1329] = 9'd347;
    shifts[1330] = 9'd179;
    shifts[1331] = 9'd51;
    shifts[1332] = 9'd0;
    shifts[1333] = 9'd66;
    shifts[1334] = 9'd1;
    shifts[1335] = 9'd72;
    shifts[1336] = 9'd229;
    shifts[1337] = 9'd12;
    shifts[1338] = 9'd258;
    shifts[1339] = 9'd43;
    shifts[1340] = 9'd79;
    shifts[1341] = 9'd78;
    shifts[1342] = 9'd2;
    shifts[1343] = 9'd76;
    shifts[1344] = 9'd40;
    shifts[1345] = 9'd241;
    shifts[1346] = 9'd229;
    shifts[1347] = 9'd90;
    shifts[1348] = 9'd170;
    shifts[1349] = 9'd176;
    shifts[1350] = 9'd173;
    shifts[1351] = 9'd39;
    shifts[1352] = 9'd96;
    shifts[1353] = 9'd2;
    shifts[1354] = 9'd290;
    shifts[1355] = 9'd120;
    shifts[1356] = 9'd0;
    shifts[1357] = 9'd348;
    shifts[1358] = 9'd6;
    shifts[1359] = 9'd138;
    shifts[1360] = 9'd65;
    shifts[1361] = 9'd210;
    shifts[1362] = 9'd60;
    shifts[1363] = 9'd131;
    shifts[1364] = 9'd183;
    shifts[1365] = 9'd15;
    shifts[1366] = 9'd81;
    shifts[1367] = 9'd220;
    shifts[1368] = 9'd63;
    shifts[1369] = 9'd318;
    shifts[1370] = 9'd130;
    shifts[1371] = 9'd209;
    shifts[1372] = 9'd108;
    shifts[1373] = 9'd81;
    shifts[1374] = 9'd182;
    shifts[1375] = 9'd173;
    shifts[1376] = 9'd75;
    shifts[1377] = 9'd55;
    shifts[1378] = 9'd184;
    shifts[1379] = 9'd209;
    shifts[1380] = 9'd68;
    shifts[1381] = 9'd176;
    shifts[1382] = 9'd53;
    shifts[1383] = 9'd142;
    shifts[1384] = 9'd179;
    shifts[1385] = 9'd269;
    shifts[1386] = 9'd51;
    shifts[1387] = 9'd81;
    shifts[1388] = 9'd64;
    shifts[1389] = 9'd113;
    shifts[1390] = 9'd46;
    shifts[1391] = 9'd49;
    shifts[1392] = 9'd64;
    shifts[1393] = 9'd13;
    shifts[1394] = 9'd69;
    shifts[1395] = 9'd154;
    shifts[1396] = 9'd270;
    shifts[1397] = 9'd190;
    shifts[1398] = 9'd88;
    shifts[1399] = 9'd78;
    shifts[1400] = 9'd49;
    shifts[1401] = 9'd338;
    shifts[1402] = 9'd140;
    shifts[1403] = 9'd164;
    shifts[1404] = 9'd13;
    shifts[1405] = 9'd293;
    shifts[1406] = 9'd198;
    shifts[1407] = 9'd152;
    shifts[1408] = 9'd49;
    shifts[1409] = 9'd57;
    shifts[1410] = 9'd45;
    shifts[1411] = 9'd43;
    shifts[1412] = 9'd99;
    shifts[1413] = 9'd332;
    shifts[1414] = 9'd160;
    shifts[1415] = 9'd84;
    shifts[1416] = 9'd51;
    shifts[1417] = 9'd289;
    shifts[1418] = 9'd115;
    shifts[1419] = 9'd189;
    shifts[1420] = 9'd54;
    shifts[1421] = 9'd331;
    shifts[1422] = 9'd122;
    shifts[1423] = 9'd5;
    shifts[1424] = 9'd154;
    shifts[1425] = 9'd57;
    shifts[1426] = 9'd300;
    shifts[1427] = 9'd101;
    shifts[1428] = 9'd0;
    shifts[1429] = 9'd114;
    shifts[1430] = 9'd182;
    shifts[1431] = 9'd205;
    shifts[1432] = 9'd7;
    shifts[1433] = 9'd260;
    shifts[1434] = 9'd257;
    shifts[1435] = 9'd56;
    shifts[1436] = 9'd153;
    shifts[1437] = 9'd110;
    shifts[1438] = 9'd91;
    shifts[1439] = 9'd183;
    shifts[1440] = 9'd164;
    shifts[1441] = 9'd303;
    shifts[1442] = 9'd147;
    shifts[1443] = 9'd110;
    shifts[1444] = 9'd137;
    shifts[1445] = 9'd228;
    shifts[1446] = 9'd184;
    shifts[1447] = 9'd112;
    shifts[1448] = 9'd59;
    shifts[1449] = 9'd81;
    shifts[1450] = 9'd128;
    shifts[1451] = 9'd200;
    shifts[1452] = 9'd0;
    shifts[1453] = 9'd247;
    shifts[1454] = 9'd30;
    shifts[1455] = 9'd106;
    shifts[1456] = 9'd1;
    shifts[1457] = 9'd358;
    shifts[1458] = 9'd51;
    shifts[1459] = 9'd63;
    shifts[1460] = 9'd0;
    shifts[1461] = 9'd116;
    shifts[1462] = 9'd3;
    shifts[1463] = 9'd219;
    shifts[1464] = 9'd144;
    shifts[1465] = 9'd375;
    shifts[1466] = 9'd228;
    shifts[1467] = 9'd4;
    shifts[1468] = 9'd162;
    shifts[1469] = 9'd190;
    shifts[1470] = 9'd155;
    shifts[1471] = 9'd129;
    shifts[1472] = 9'd42;
    shifts[1473] = 9'd130;
    shifts[1474] = 9'd260;
    shifts[1475] = 9'd199;
    shifts[1476] = 9'd161;
    shifts[1477] = 9'd47;
    shifts[1478] = 9'd1;
    shifts[1479] = 9'd183;
    shifts[1480] = 9'd233;
    shifts[1481] = 9'd163;
    shifts[1482] = 9'd294;
    shifts[1483] = 9'd110;
    shifts[1484] = 9'd151;
    shifts[1485] = 9'd286;
    shifts[1486] = 9'd41;
    shifts[1487] = 9'd215;
    shifts[1488] = 9'd8;
    shifts[1489] = 9'd280;
    shifts[1490] = 9'd291;
    shifts[1491] = 9'd200;
    shifts[1492] = 9'd0;
    shifts[1493] = 9'd246;
    shifts[1494] = 9'd167;
    shifts[1495] = 9'd180;
    shifts[1496] = 9'd155;
    shifts[1497] = 9'd132;
    shifts[1498] = 9'd141;
    shifts[1499] = 9'd143;
    shifts[1500] = 9'd241;
    shifts[1501] = 9'd181;
    shifts[1502] = 9'd68;
    shifts[1503] = 9'd143;
    shifts[1504] = 9'd147;
    shifts[1505] = 9'd4;
    shifts[1506] = 9'd295;
    shifts[1507] = 9'd186;
    shifts[1508] = 9'd144;
    shifts[1509] = 9'd73;
    shifts[1510] = 9'd148;
    shifts[1511] = 9'd14;
    shifts[1512] = 9'd60;
    shifts[1513] = 9'd145;
    shifts[1514] = 9'd64;
    shifts[1515] = 9'd8;
    shifts[1516] = 9'd0;
    shifts[1517] = 9'd87;
    shifts[1518] = 9'd12;
    shifts[1519] = 9'd179;
    shifts[1520] = 9'd73;
    shifts[1521] = 9'd213;
    shifts[1522] = 9'd181;
    shifts[1523] = 9'd6;
    shifts[1524] = 9'd0;
    shifts[1525] = 9'd110;
    shifts[1526] = 9'd6;
    shifts[1527] = 9'd108;
    shifts[1528] = 9'd72;
    shifts[1529] = 9'd344;
    shifts[1530] = 9'd101;
    shifts[1531] = 9'd103;
    shifts[1532] = 9'd118;
    shifts[1533] = 9'd147;
    shifts[1534] = 9'd166;
    shifts[1535] = 9'd159;
    shifts[1536] = 9'd127;
    shifts[1537] = 9'd242;
    shifts[1538] = 9'd270;
    shifts[1539] = 9'd198;
    shifts[1540] = 9'd144;
    shifts[1541] = 9'd258;
    shifts[1542] = 9'd184;
    shifts[1543] = 9'd138;
    shifts[1544] = 9'd224;
    shifts[1545] = 9'd197;
    shifts[1546] = 9'd41;
    shifts[1547] = 9'd8;
    shifts[1548] = 9'd0;
    shifts[1549] = 9'd204;
    shifts[1550] = 9'd191;
    shifts[1551] = 9'd196;
    shifts[1552] = 9'd151;
    shifts[1553] = 9'd187;
    shifts[1554] = 9'd301;
    shifts[1555] = 9'd105;
    shifts[1556] = 9'd265;
    shifts[1557] = 9'd89;
    shifts[1558] = 9'd6;
    shifts[1559] = 9'd77;
    shifts[1560] = 9'd186;
    shifts[1561] = 9'd206;
    shifts[1562] = 9'd162;
    shifts[1563] = 9'd210;
    shifts[1564] = 9'd81;
    shifts[1565] = 9'd65;
    shifts[1566] = 9'd12;
    shifts[1567] = 9'd187;
    shifts[1568] = 9'd217;
    shifts[1569] = 9'd264;
    shifts[1570] = 9'd40;
    shifts[1571] = 9'd121;
    shifts[1572] = 9'd90;
    shifts[1573] = 9'd155;
    shifts[1574] = 9'd15;
    shifts[1575] = 9'd203;
    shifts[1576] = 9'd47;
    shifts[1577] = 9'd341;
    shifts[1578] = 9'd130;
    shifts[1579] = 9'd214;
    shifts[1580] = 9'd144;
    shifts[1581] = 9'd244;
    shifts[1582] = 9'd5;
    shifts[1583] = 9'd167;
    shifts[1584] = 9'd160;
    shifts[1585] = 9'd59;
    shifts[1586] = 9'd10;
    shifts[1587] = 9'd183;
    shifts[1588] = 9'd228;
    shifts[1589] = 9'd30;
    shifts[1590] = 9'd30;
    shifts[1591] = 9'd130;
    shifts[1592] = 9'd249;
    shifts[1593] = 9'd205;
    shifts[1594] = 9'd79;
    shifts[1595] = 9'd192;
    shifts[1596] = 9'd64;
    shifts[1597] = 9'd162;
    shifts[1598] = 9'd6;
    shifts[1599] = 9'd197;
    shifts[1600] = 9'd121;
    shifts[1601] = 9'd102;
    shifts[1602] = 9'd175;
    shifts[1603] = 9'd131;
    shifts[1604] = 9'd46;
    shifts[1605] = 9'd264;
    shifts[1606] = 9'd86;
    shifts[1607] = 9'd122;
    shifts[1608] = 9'd109;
    shifts[1609] = 9'd328;
    shifts[1610] = 9'd132;
    shifts[1611] = 9'd220;
    shifts[1612] = 9'd266;
    shifts[1613] = 9'd346;
    shifts[1614] = 9'd96;
    shifts[1615] = 9'd215;
    shifts[1616] = 9'd131;
    shifts[1617] = 9'd213;
    shifts[1618] = 9'd283;
    shifts[1619] = 9'd50;
    shifts[1620] = 9'd9;
    shifts[1621] = 9'd143;
    shifts[1622] = 9'd42;
    shifts[1623] = 9'd65;
    shifts[1624] = 9'd171;
    shifts[1625] = 9'd97;
    shifts[1626] = 9'd103;
    shifts[1627] = 9'd106;
    shifts[1628] = 9'd18;
    shifts[1629] = 9'd109;
    shifts[1630] = 9'd199;
    shifts[1631] = 9'd216;
    shifts[1632] = 9'd64;
    shifts[1633] = 9'd30;
    shifts[1634] = 9'd177;
    shifts[1635] = 9'd53;
    shifts[1636] = 9'd72;
    shifts[1637] = 9'd280;
    shifts[1638] = 9'd44;
    shifts[1639] = 9'd25;
    shifts[1640] = 9'd142;
    shifts[1641] = 9'd11;
    shifts[1642] = 9'd20;
    shifts[1643] = 9'd0;
    shifts[1644] = 9'd189;
    shifts[1645] = 9'd157;
    shifts[1646] = 9'd58;
    shifts[1647] = 9'd47;
    shifts[1648] = 9'd188;
    shifts[1649] = 9'd233;
    shifts[1650] = 9'd55;
    shifts[1651] = 9'd3;
    shifts[1652] = 9'd72;
    shifts[1653] = 9'd236;
    shifts[1654] = 9'd130;
    shifts[1655] = 9'd126;
    shifts[1656] = 9'd158;
    shifts[1657] = 9'd22;
    shifts[1658] = 9'd316;
    shifts[1659] = 9'd148;
    shifts[1660] = 9'd257;
    shifts[1661] = 9'd113;
    shifts[1662] = 9'd131;
    shifts[1663] = 9'd178;
    shifts[1664] = 9'd156;
    shifts[1665] = 9'd24;
    shifts[1666] = 9'd249;
    shifts[1667] = 9'd88;
    shifts[1668] = 9'd180;
    shifts[1669] = 9'd18;
    shifts[1670] = 9'd45;
    shifts[1671] = 9'd185;
    shifts[1672] = 9'd147;
    shifts[1673] = 9'd89;
    shifts[1674] = 9'd50;
    shifts[1675] = 9'd203;
    shifts[1676] = 9'd0;
    shifts[1677] = 9'd6;
    shifts[1678] = 9'd18;
    shifts[1679] = 9'd127;
    shifts[1680] = 9'd170;
    shifts[1681] = 9'd61;
    shifts[1682] = 9'd133;
    shifts[1683] = 9'd168;
    shifts[1684] = 9'd0;
    shifts[1685] = 9'd181;
    shifts[1686] = 9'd132;
    shifts[1687] = 9'd117;
    shifts[1688] = 9'd152;
    shifts[1689] = 9'd27;
    shifts[1690] = 9'd105;
    shifts[1691] = 9'd122;
    shifts[1692] = 9'd165;
    shifts[1693] = 9'd304;
    shifts[1694] = 9'd100;
    shifts[1695] = 9'd199;
    shifts[1696] = 9'd112;
    shifts[1697] = 9'd298;
    shifts[1698] = 9'd289;
    shifts[1699] = 9'd49;
    shifts[1700] = 9'd236;
    shifts[1701] = 9'd38;
    shifts[1702] = 9'd9;
    shifts[1703] = 9'd32;
    shifts[1704] = 9'd86;
    shifts[1705] = 9'd158;
    shifts[1706] = 9'd280;
    shifts[1707] = 9'd157;
    shifts[1708] = 9'd199;
    shifts[1709] = 9'd170;
    shifts[1710] = 9'd125;
    shifts[1711] = 9'd178;
    shifts[1712] = 9'd236;
    shifts[1713] = 9'd235;
    shifts[1714] = 9'd110;
    shifts[1715] = 9'd64;
    shifts[1716] = 9'd0;
    shifts[1717] = 9'd249;
    shifts[1718] = 9'd191;
    shifts[1719] = 9'd2;
    shifts[1720] = 9'd116;
    shifts[1721] = 9'd339;
    shifts[1722] = 9'd187;
    shifts[1723] = 9'd193;
    shifts[1724] = 9'd266;
    shifts[1725] = 9'd288;
    shifts[1726] = 9'd28;
    shifts[1727] = 9'd156;
    shifts[1728] = 9'd222;
    shifts[1729] = 9'd234;
    shifts[1730] = 9'd281;
    shifts[1731] = 9'd124;
    shifts[1732] = 9'd0;
    shifts[1733] = 9'd194;
    shifts[1734] = 9'd6;
    shifts[1735] = 9'd58;
    shifts[1736] = 9'd23;
    shifts[1737] = 9'd72;
    shifts[1738] = 9'd172;
    shifts[1739] = 9'd1;
    shifts[1740] = 9'd205;
    shifts[1741] = 9'd279;
    shifts[1742] = 9'd4;
    shifts[1743] = 9'd27;
    shifts[1744] = 9'd136;
    shifts[1745] = 9'd17;
    shifts[1746] = 9'd295;
    shifts[1747] = 9'd166;
    shifts[1748] = 9'd0;
    shifts[1749] = 9'd255;
    shifts[1750] = 9'd74;
    shifts[1751] = 9'd141;
    shifts[1752] = 9'd116;
    shifts[1753] = 9'd383;
    shifts[1754] = 9'd96;
    shifts[1755] = 9'd65;
    shifts[1756] = 9'd0;
    shifts[1757] = 9'd111;
    shifts[1758] = 9'd16;
    shifts[1759] = 9'd11;
    shifts[1760] = 9'd182;
    shifts[1761] = 9'd312;
    shifts[1762] = 9'd46;
    shifts[1763] = 9'd81;
    shifts[1764] = 9'd183;
    shifts[1765] = 9'd54;
    shifts[1766] = 9'd28;
    shifts[1767] = 9'd181;
    shifts[1768] = 9'd195;
    shifts[1769] = 9'd71;
    shifts[1770] = 9'd270;
    shifts[1771] = 9'd107;
    shifts[1772] = 9'd0;
    shifts[1773] = 9'd325;
    shifts[1774] = 9'd21;
    shifts[1775] = 9'd163;
    shifts[1776] = 9'd243;
    shifts[1777] = 9'd81;
    shifts[1778] = 9'd110;
    shifts[1779] = 9'd176;
    shifts[1780] = 9'd0;
    shifts[1781] = 9'd326;
    shifts[1782] = 9'd142;
    shifts[1783] = 9'd131;
    shifts[1784] = 9'd215;
    shifts[1785] = 9'd76;
    shifts[1786] = 9'd318;
    shifts[1787] = 9'd212;
    shifts[1788] = 9'd0;
    shifts[1789] = 9'd226;
    shifts[1790] = 9'd192;
    shifts[1791] = 9'd169;
    shifts[1792] = 9'd61;
    shifts[1793] = 9'd136;
    shifts[1794] = 9'd67;
    shifts[1795] = 9'd127;
    shifts[1796] = 9'd277;
    shifts[1797] = 9'd99;
    shifts[1798] = 9'd197;
    shifts[1799] = 9'd98;
    shifts[1800] = 9'd25;
    shifts[1801] = 9'd194;
    shifts[1802] = 9'd210;
    shifts[1803] = 9'd208;
    shifts[1804] = 9'd45;
    shifts[1805] = 9'd91;
    shifts[1806] = 9'd98;
    shifts[1807] = 9'd165;
    shifts[1808] = 9'd104;
    shifts[1809] = 9'd194;
    shifts[1810] = 9'd29;
    shifts[1811] = 9'd141;
    shifts[1812] = 9'd36;
    shifts[1813] = 9'd326;
    shifts[1814] = 9'd140;
    shifts[1815] = 9'd232;
    shifts[1816] = 9'd194;
    shifts[1817] = 9'd101;
    shifts[1818] = 9'd304;
    shifts[1819] = 9'd174;
    shifts[1820] = 9'd72;
    shifts[1821] = 9'd268;
    shifts[1822] = 9'd22;
    shifts[1823] = 9'd9;
    shifts[1824] = 9'd128;
    shifts[1825] = 9'd222;
    shifts[1826] = 9'd11;
    shifts[1827] = 9'd146;
    shifts[1828] = 9'd275;
    shifts[1829] = 9'd102;
    shifts[1830] = 9'd4;
    shifts[1831] = 9'd32;
    shifts[1832] = 9'd165;
    shifts[1833] = 9'd19;
    shifts[1834] = 9'd293;
    shifts[1835] = 9'd153;
    shifts[1836] = 9'd0;
    shifts[1837] = 9'd1;
    shifts[1838] = 9'd1;
    shifts[1839] = 9'd43;
    shifts[1840] = 9'd181;
    shifts[1841] = 9'd244;
    shifts[1842] = 9'd50;
    shifts[1843] = 9'd217;
    shifts[1844] = 9'd155;
    shifts[1845] = 9'd40;
    shifts[1846] = 9'd40;
    shifts[1847] = 9'd200;
    shifts[1848] = 9'd63;
    shifts[1849] = 9'd274;
    shifts[1850] = 9'd234;
    shifts[1851] = 9'd114;
    shifts[1852] = 9'd62;
    shifts[1853] = 9'd167;
    shifts[1854] = 9'd93;
    shifts[1855] = 9'd205;
    shifts[1856] = 9'd86;
    shifts[1857] = 9'd252;
    shifts[1858] = 9'd27;
    shifts[1859] = 9'd150;
    shifts[1860] = 9'd0;
    shifts[1861] = 9'd273;
    shifts[1862] = 9'd92;
    shifts[1863] = 9'd232;
    shifts[1864] = 9'd236;
    shifts[1865] = 9'd5;
    shifts[1866] = 9'd308;
    shifts[1867] = 9'd11;
    shifts[1868] = 9'd180;
    shifts[1869] = 9'd104;
    shifts[1870] = 9'd136;
    shifts[1871] = 9'd32;
    shifts[1872] = 9'd84;
    shifts[1873] = 9'd147;
    shifts[1874] = 9'd117;
    shifts[1875] = 9'd53;
    shifts[1876] = 9'd0;
    shifts[1877] = 9'd243;
    shifts[1878] = 9'd106;
    shifts[1879] = 9'd118;
    shifts[1880] = 9'd6;
    shifts[1881] = 9'd78;
    shifts[1882] = 9'd29;
    shifts[1883] = 9'd68;
    shifts[1884] = 9'd42;
    shifts[1885] = 9'd107;
    shifts[1886] = 9'd6;
    shifts[1887] = 9'd103;
    shifts[1888] = 9'd216;
    shifts[1889] = 9'd159;
    shifts[1890] = 9'd91;
    shifts[1891] = 9'd34;
    shifts[1892] = 9'd0;
    shifts[1893] = 9'd171;
    shifts[1894] = 9'd2;
    shifts[1895] = 9'd170;
    shifts[1896] = 9'd73;
    shifts[1897] = 9'd229;
    shifts[1898] = 9'd23;
    shifts[1899] = 9'd130;
    shifts[1900] = 9'd90;
    shifts[1901] = 9'd16;
    shifts[1902] = 9'd88;
    shifts[1903] = 9'd199;
    shifts[1904] = 9'd120;
    shifts[1905] = 9'd260;
    shifts[1906] = 9'd105;
    shifts[1907] = 9'd210;
    shifts[1908] = 9'd252;
    shifts[1909] = 9'd95;
    shifts[1910] = 9'd112;
    shifts[1911] = 9'd26;
    shifts[1912] = 9'd9;
    shifts[1913] = 9'd90;
    shifts[1914] = 9'd135;
    shifts[1915] = 9'd123;
    shifts[1916] = 9'd173;
    shifts[1917] = 9'd212;
    shifts[1918] = 9'd20;
    shifts[1919] = 9'd105;
    shifts[1920] = 9'd95;
    shifts[1921] = 9'd100;
    shifts[1922] = 9'd222;
    shifts[1923] = 9'd175;
    shifts[1924] = 9'd144;
    shifts[1925] = 9'd101;
    shifts[1926] = 9'd4;
    shifts[1927] = 9'd73;
    shifts[1928] = 9'd177;
    shifts[1929] = 9'd215;
    shifts[1930] = 9'd308;
    shifts[1931] = 9'd49;
    shifts[1932] = 9'd144;
    shifts[1933] = 9'd297;
    shifts[1934] = 9'd49;
    shifts[1935] = 9'd149;
    shifts[1936] = 9'd172;
    shifts[1937] = 9'd258;
    shifts[1938] = 9'd66;
    shifts[1939] = 9'd177;
    shifts[1940] = 9'd166;
    shifts[1941] = 9'd279;
    shifts[1942] = 9'd125;
    shifts[1943] = 9'd175;
    shifts[1944] = 9'd61;
    shifts[1945] = 9'd256;
    shifts[1946] = 9'd162;
    shifts[1947] = 9'd128;
    shifts[1948] = 9'd19;
    shifts[1949] = 9'd222;
    shifts[1950] = 9'd194;
    shifts[1951] = 9'd108;
    shifts[1952] = 9'd221;
    shifts[1953] = 9'd102;
    shifts[1954] = 9'd210;
    shifts[1955] = 9'd192;
    shifts[1956] = 9'd0;
    shifts[1957] = 9'd351;
    shifts[1958] = 9'd6;
    shifts[1959] = 9'd103;
    shifts[1960] = 9'd112;
    shifts[1961] = 9'd201;
    shifts[1962] = 9'd22;
    shifts[1963] = 9'd209;
    shifts[1964] = 9'd211;
    shifts[1965] = 9'd265;
    shifts[1966] = 9'd126;
    shifts[1967] = 9'd110;
    shifts[1968] = 9'd199;
    shifts[1969] = 9'd175;
    shifts[1970] = 9'd271;
    shifts[1971] = 9'd58;
    shifts[1972] = 9'd36;
    shifts[1973] = 9'd338;
    shifts[1974] = 9'd63;
    shifts[1975] = 9'd151;
    shifts[1976] = 9'd121;
    shifts[1977] = 9'd287;
    shifts[1978] = 9'd217;
    shifts[1979] = 9'd30;
    shifts[1980] = 9'd162;
    shifts[1981] = 9'd83;
    shifts[1982] = 9'd20;
    shifts[1983] = 9'd211;
    shifts[1984] = 9'd2;
    shifts[1985] = 9'd323;
    shifts[1986] = 9'd170;
    shifts[1987] = 9'd114;
    shifts[1988] = 9'd0;
    shifts[1989] = 9'd56;
    shifts[1990] = 9'd10;
    shifts[1991] = 9'd199;
    shifts[1992] = 9'd187;
    shifts[1993] = 9'd8;
    shifts[1994] = 9'd20;
    shifts[1995] = 9'd49;
    shifts[1996] = 9'd0;
    shifts[1997] = 9'd304;
    shifts[1998] = 9'd30;
    shifts[1999] = 9'd132;
    shifts[2000] = 9'd41;
    shifts[2001] = 9'd361;
    shifts[2002] = 9'd140;
    shifts[2003] = 9'd161;
    shifts[2004] = 9'd76;
    shifts[2005] = 9'd141;
    shifts[2006] = 9'd6;
    shifts[2007] = 9'd172;
    shifts[2008] = 9'd211;
    shifts[2009] = 9'd105;
    shifts[2010] = 9'd33;
    shifts[2011] = 9'd137;
    shifts[2012] = 9'd18;
    shifts[2013] = 9'd101;
    shifts[2014] = 9'd92;
    shifts[2015] = 9'd65;
    shifts[2016] = 9'd127;
    shifts[2017] = 9'd230;
    shifts[2018] = 9'd187;
    shifts[2019] = 9'd82;
    shifts[2020] = 9'd197;
    shifts[2021] = 9'd60;
    shifts[2022] = 9'd4;
    shifts[2023] = 9'd161;
    shifts[2024] = 9'd167;
    shifts[2025] = 9'd148;
    shifts[2026] = 9'd296;
    shifts[2027] = 9'd186;
    shifts[2028] = 9'd0;
    shifts[2029] = 9'd320;
    shifts[2030] = 9'd153;
    shifts[2031] = 9'd237;
    shifts[2032] = 9'd164;
    shifts[2033] = 9'd202;
    shifts[2034] = 9'd5;
    shifts[2035] = 9'd68;
    shifts[2036] = 9'd108;
    shifts[2037] = 9'd112;
    shifts[2038] = 9'd197;
    shifts[2039] = 9'd142;
    shifts[2040] = 9'd159;
    shifts[2041] = 9'd312;
    shifts[2042] = 9'd44;
    shifts[2043] = 9'd150;
    shifts[2044] = 9'd0;
    shifts[2045] = 9'd54;
    shifts[2046] = 9'd155;
    shifts[2047] = 9'd180;
    shifts[2048] = 9'd161;
    shifts[2049] = 9'd320;
    shifts[2050] = 9'd207;
    shifts[2051] = 9'd192;
    shifts[2052] = 9'd199;
    shifts[2053] = 9'd100;
    shifts[2054] = 9'd4;
    shifts[2055] = 9'd231;
    shifts[2056] = 9'd197;
    shifts[2057] = 9'd335;
    shifts[2058] = 9'd158;
    shifts[2059] = 9'd173;
    shifts[2060] = 9'd278;
    shifts[2061] = 9'd210;
    shifts[2062] = 9'd45;
    shifts[2063] = 9'd174;
    shifts[2064] = 9'd207;
    shifts[2065] = 9'd2;
    shifts[2066] = 9'd55;
    shifts[2067] = 9'd26;
    shifts[2068] = 9'd0;
    shifts[2069] = 9'd195;
    shifts[2070] = 9'd168;
    shifts[2071] = 9'd145;
    shifts[2072] = 9'd103;
    shifts[2073] = 9'd266;
    shifts[2074] = 9'd285;
    shifts[2075] = 9'd187;
    shifts[2076] = 9'd205;
    shifts[2077] = 9'd268;
    shifts[2078] = 9'd185;
    shifts[2079] = 9'd100;
    shifts[2080] = 9'd37;
    shifts[2081] = 9'd210;
    shifts[2082] = 9'd259;
    shifts[2083] = 9'd222;
    shifts[2084] = 9'd216;
    shifts[2085] = 9'd135;
    shifts[2086] = 9'd6;
    shifts[2087] = 9'd11;
    shifts[2088] = 9'd105;
    shifts[2089] = 9'd313;
    shifts[2090] = 9'd179;
    shifts[2091] = 9'd157;
    shifts[2092] = 9'd16;
    shifts[2093] = 9'd15;
    shifts[2094] = 9'd200;
    shifts[2095] = 9'd207;
    shifts[2096] = 9'd51;
    shifts[2097] = 9'd297;
    shifts[2098] = 9'd178;
    shifts[2099] = 9'd0;
    shifts[2100] = 9'd0;
    shifts[2101] = 9'd35;
    shifts[2102] = 9'd177;
    shifts[2103] = 9'd42;
    shifts[2104] = 9'd120;
    shifts[2105] = 9'd21;
    shifts[2106] = 9'd160;
    shifts[2107] = 9'd6;
    shifts[2108] = 9'd0;
    shifts[2109] = 9'd188;
    shifts[2110] = 9'd43;
    shifts[2111] = 9'd100;
    shifts[2112] = 9'd198;
    shifts[2113] = 9'd269;
    shifts[2114] = 9'd298;
    shifts[2115] = 9'd81;
    shifts[2116] = 9'd72;
    shifts[2117] = 9'd319;
    shifts[2118] = 9'd82;
    shifts[2119] = 9'd59;
    shifts[2120] = 9'd220;
    shifts[2121] = 9'd82;
    shifts[2122] = 9'd15;
    shifts[2123] = 9'd195;
    shifts[2124] = 9'd144;
    shifts[2125] = 9'd236;
    shifts[2126] = 9'd2;
    shifts[2127] = 9'd204;
    shifts[2128] = 9'd122;
    shifts[2129] = 9'd115;
    shifts[2130] = 9'd115;
    shifts[2131] = 9'd138;
    shifts[2132] = 9'd0;
    shifts[2133] = 9'd85;
    shifts[2134] = 9'd135;
    shifts[2135] = 9'd161;
    shifts[2136] = 9'd167;
    shifts[2137] = 9'd185;
    shifts[2138] = 9'd151;
    shifts[2139] = 9'd123;
    shifts[2140] = 9'd190;
    shifts[2141] = 9'd164;
    shifts[2142] = 9'd91;
    shifts[2143] = 9'd121;
    shifts[2144] = 9'd151;
    shifts[2145] = 9'd177;
    shifts[2146] = 9'd179;
    shifts[2147] = 9'd90;
    shifts[2148] = 9'd0;
    shifts[2149] = 9'd196;
    shifts[2150] = 9'd64;
    shifts[2151] = 9'd90;
    shifts[2152] = 9'd157;
    shifts[2153] = 9'd289;
    shifts[2154] = 9'd64;
    shifts[2155] = 9'd73;
    shifts[2156] = 9'd0;
    shifts[2157] = 9'd209;
    shifts[2158] = 9'd198;
    shifts[2159] = 9'd26;
    shifts[2160] = 9'd163;
    shifts[2161] = 9'd214;
    shifts[2162] = 9'd181;
    shifts[2163] = 9'd10;
    shifts[2164] = 9'd0;
    shifts[2165] = 9'd246;
    shifts[2166] = 9'd100;
    shifts[2167] = 9'd140;
    shifts[2168] = 9'd173;
    shifts[2169] = 9'd258;
    shifts[2170] = 9'd102;
    shifts[2171] = 9'd12;
    shifts[2172] = 9'd153;
    shifts[2173] = 9'd236;
    shifts[2174] = 9'd4;
    shifts[2175] = 9'd115;
    shifts[2176] = 9'd139;
    shifts[2177] = 9'd93;
    shifts[2178] = 9'd77;
    shifts[2179] = 9'd77;
    shifts[2180] = 9'd0;
    shifts[2181] = 9'd264;
    shifts[2182] = 9'd28;
    shifts[2183] = 9'd188;
    shifts[2184] = 9'd149;
    shifts[2185] = 9'd346;
    shifts[2186] = 9'd192;
    shifts[2187] = 9'd49;
    shifts[2188] = 9'd165;
    shifts[2189] = 9'd37;
    shifts[2190] = 9'd109;
    shifts[2191] = 9'd168;
    shifts[2192] = 9'd0;
    shifts[2193] = 9'd297;
    shifts[2194] = 9'd208;
    shifts[2195] = 9'd114;
    shifts[2196] = 9'd117;
    shifts[2197] = 9'd272;
    shifts[2198] = 9'd188;
    shifts[2199] = 9'd52;
    shifts[2200] = 9'd157;
    shifts[2201] = 9'd175;
    shifts[2202] = 9'd32;
    shifts[2203] = 9'd67;
    shifts[2204] = 9'd216;
    shifts[2205] = 9'd304;
    shifts[2206] = 9'd10;
    shifts[2207] = 9'd4;
    shifts[2208] = 9'd137;
    shifts[2209] = 9'd37;
    shifts[2210] = 9'd80;
    shifts[2211] = 9'd45;
    shifts[2212] = 9'd144;
    shifts[2213] = 9'd237;
    shifts[2214] = 9'd84;
    shifts[2215] = 9'd103;
    shifts[2216] = 9'd149;
    shifts[2217] = 9'd312;
    shifts[2218] = 9'd197;
    shifts[2219] = 9'd96;
    shifts[2220] = 9'd2;
    shifts[2221] = 9'd135;
    shifts[2222] = 9'd12;
    shifts[2223] = 9'd30;
    shifts[2224] = 9'd167;
    shifts[2225] = 9'd52;
    shifts[2226] = 9'd154;
    shifts[2227] = 9'd23;
    shifts[2228] = 9'd0;
    shifts[2229] = 9'd123;
    shifts[2230] = 9'd2;
    shifts[2231] = 9'd53;
    shifts[2232] = 9'd173;
    shifts[2233] = 9'd314;
    shifts[2234] = 9'd47;
    shifts[2235] = 9'd215;
    shifts[2236] = 9'd0;
    shifts[2237] = 9'd77;
    shifts[2238] = 9'd75;
    shifts[2239] = 9'd189;
    shifts[2240] = 9'd139;
    shifts[2241] = 9'd139;
    shifts[2242] = 9'd124;
    shifts[2243] = 9'd60;
    shifts[2244] = 9'd0;
    shifts[2245] = 9'd25;
    shifts[2246] = 9'd142;
    shifts[2247] = 9'd215;
    shifts[2248] = 9'd151;
    shifts[2249] = 9'd288;
    shifts[2250] = 9'd207;
    shifts[2251] = 9'd167;
    shifts[2252] = 9'd183;
    shifts[2253] = 9'd272;
    shifts[2254] = 9'd128;
    shifts[2255] = 9'd24;
    shifts[2256] = 9'd149;
    shifts[2257] = 9'd113;
    shifts[2258] = 9'd226;
    shifts[2259] = 9'd114;
    shifts[2260] = 9'd27;
    shifts[2261] = 9'd288;
    shifts[2262] = 9'd163;
    shifts[2263] = 9'd222;
    shifts[2264] = 9'd157;
    shifts[2265] = 9'd14;
    shifts[2266] = 9'd65;
    shifts[2267] = 9'd91;
    shifts[2268] = 9'd0;
    shifts[2269] = 9'd83;
    shifts[2270] = 9'd10;
    shifts[2271] = 9'd170;
    shifts[2272] = 9'd137;
    shifts[2273] = 9'd218;
    shifts[2274] = 9'd126;
    shifts[2275] = 9'd78;
    shifts[2276] = 9'd35;
    shifts[2277] = 9'd17;
    shifts[2278] = 9'd162;
    shifts[2279] = 9'd71;
    shifts[2280] = 9'd151;
    shifts[2281] = 9'd113;
    shifts[2282] = 9'd228;
    shifts[2283] = 9'd206;
    shifts[2284] = 9'd52;
    shifts[2285] = 9'd210;
    shifts[2286] = 9'd1;
    shifts[2287] = 9'd22;
    shifts[2288] = 9'd163;
    shifts[2289] = 9'd132;
    shifts[2290] = 9'd69;
    shifts[2291] = 9'd22;
    shifts[2292] = 9'd243;
    shifts[2293] = 9'd3;
    shifts[2294] = 9'd163;
    shifts[2295] = 9'd127;
    shifts[2296] = 9'd173;
    shifts[2297] = 9'd114;
    shifts[2298] = 9'd176;
    shifts[2299] = 9'd134;
    shifts[2300] = 9'd0;
    shifts[2301] = 9'd53;
    shifts[2302] = 9'd99;
    shifts[2303] = 9'd49;
    shifts[2304] = 9'd139;
    shifts[2305] = 9'd168;
    shifts[2306] = 9'd102;
    shifts[2307] = 9'd161;
    shifts[2308] = 9'd270;
    shifts[2309] = 9'd167;
    shifts[2310] = 9'd98;
    shifts[2311] = 9'd125;
    shifts[2312] = 9'd139;
    shifts[2313] = 9'd80;
    shifts[2314] = 9'd234;
    shifts[2315] = 9'd84;
    shifts[2316] = 9'd18;
    shifts[2317] = 9'd79;
    shifts[2318] = 9'd4;
    shifts[2319] = 9'd191;
    shifts[2320] = 9'd157;
    shifts[2321] = 9'd78;
    shifts[2322] = 9'd227;
    shifts[2323] = 9'd4;
    shifts[2324] = 9'd0;
    shifts[2325] = 9'd244;
    shifts[2326] = 9'd6;
    shifts[2327] = 9'd211;
    shifts[2328] = 9'd163;
    shifts[2329] = 9'd163;
    shifts[2330] = 9'd259;
    shifts[2331] = 9'd9;
    shifts[2332] = 9'd0;
    shifts[2333] = 9'd293;
    shifts[2334] = 9'd142;
    shifts[2335] = 9'd187;
    shifts[2336] = 9'd173;
    shifts[2337] = 9'd274;
    shifts[2338] = 9'd260;
    shifts[2339] = 9'd12;
    shifts[2340] = 9'd57;
    shifts[2341] = 9'd272;
    shifts[2342] = 9'd3;
    shifts[2343] = 9'd148;
    shifts[2344] = 9'd149;
    shifts[2345] = 9'd135;
    shifts[2346] = 9'd101;
    shifts[2347] = 9'd184;
    shifts[2348] = 9'd168;
    shifts[2349] = 9'd82;
    shifts[2350] = 9'd181;
    shifts[2351] = 9'd177;
    shifts[2352] = 9'd151;
    shifts[2353] = 9'd149;
    shifts[2354] = 9'd228;
    shifts[2355] = 9'd121;
    shifts[2356] = 9'd0;
    shifts[2357] = 9'd67;
    shifts[2358] = 9'd45;
    shifts[2359] = 9'd114;
    shifts[2360] = 9'd167;
    shifts[2361] = 9'd15;
    shifts[2362] = 9'd126;
    shifts[2363] = 9'd29;
    shifts[2364] = 9'd144;
    shifts[2365] = 9'd235;
    shifts[2366] = 9'd153;
    shifts[2367] = 9'd93;
    shifts[2368] = 9'd9;
    shifts[2369] = 9'd174;
    shifts[2370] = 9'd0;
    shifts[2371] = 9'd72;
    shifts[2372] = 9'd3;
    shifts[2373] = 9'd156;
    shifts[2374] = 9'd143;
    shifts[2375] = 9'd145;
    shifts[2376] = 9'd117;
    shifts[2377] = 9'd97;
    shifts[2378] = 9'd0;
    shifts[2379] = 9'd110;
    shifts[2380] = 9'd26;
    shifts[2381] = 9'd143;
    shifts[2382] = 9'd19;
    shifts[2383] = 9'd131;
    shifts[2384] = 9'd204;
    shifts[2385] = 9'd166;
    shifts[2386] = 9'd0;
    shifts[2387] = 9'd23;
    shifts[2388] = 9'd53;
    shifts[2389] = 9'd14;
    shifts[2390] = 9'd176;
    shifts[2391] = 9'd71;
    shifts[2392] = 9'd26;
    shifts[2393] = 9'd66;
    shifts[2394] = 9'd0;
    shifts[2395] = 9'd181;
    shifts[2396] = 9'd35;
    shifts[2397] = 9'd3;
    shifts[2398] = 9'd165;
    shifts[2399] = 9'd21;
    shifts[2400] = 9'd189;
    shifts[2401] = 9'd71;
    shifts[2402] = 9'd0;
    shifts[2403] = 9'd95;
    shifts[2404] = 9'd115;
    shifts[2405] = 9'd40;
    shifts[2406] = 9'd196;
    shifts[2407] = 9'd23;
    shifts[2408] = 9'd205;
    shifts[2409] = 9'd172;
    shifts[2410] = 9'd0;
    shifts[2411] = 9'd8;
    shifts[2412] = 9'd127;
    shifts[2413] = 9'd123;
    shifts[2414] = 9'd13;
    shifts[2415] = 9'd112;
    shifts[2416] = 9'd167;
    shifts[2417] = 9'd27;
    shifts[2418] = 9'd137;
    shifts[2419] = 9'd53;
    shifts[2420] = 9'd19;
    shifts[2421] = 9'd17;
    shifts[2422] = 9'd18;
    shifts[2423] = 9'd142;
    shifts[2424] = 9'd166;
    shifts[2425] = 9'd36;
    shifts[2426] = 9'd124;
    shifts[2427] = 9'd156;
    shifts[2428] = 9'd94;
    shifts[2429] = 9'd65;
    shifts[2430] = 9'd27;
    shifts[2431] = 9'd174;
    shifts[2432] = 9'd253;
    shifts[2433] = 9'd48;
    shifts[2434] = 9'd0;
    shifts[2435] = 9'd115;
    shifts[2436] = 9'd104;
    shifts[2437] = 9'd63;
    shifts[2438] = 9'd3;
    shifts[2439] = 9'd183;
    shifts[2440] = 9'd125;
    shifts[2441] = 9'd92;
    shifts[2442] = 9'd0;
    shifts[2443] = 9'd156;
    shifts[2444] = 9'd66;
    shifts[2445] = 9'd1;
    shifts[2446] = 9'd102;
    shifts[2447] = 9'd27;
    shifts[2448] = 9'd226;
    shifts[2449] = 9'd31;
    shifts[2450] = 9'd88;
    shifts[2451] = 9'd115;
    shifts[2452] = 9'd84;
    shifts[2453] = 9'd55;
    shifts[2454] = 9'd185;
    shifts[2455] = 9'd96;
    shifts[2456] = 9'd156;
    shifts[2457] = 9'd187;
    shifts[2458] = 9'd0;
    shifts[2459] = 9'd200;
    shifts[2460] = 9'd98;
    shifts[2461] = 9'd37;
    shifts[2462] = 9'd17;
    shifts[2463] = 9'd23;
    shifts[2464] = 9'd224;
    shifts[2465] = 9'd185;
    shifts[2466] = 9'd0;
    shifts[2467] = 9'd29;
    shifts[2468] = 9'd69;
    shifts[2469] = 9'd171;
    shifts[2470] = 9'd14;
    shifts[2471] = 9'd9;
    shifts[2472] = 9'd252;
    shifts[2473] = 9'd3;
    shifts[2474] = 9'd55;
    shifts[2475] = 9'd31;
    shifts[2476] = 9'd50;
    shifts[2477] = 9'd133;
    shifts[2478] = 9'd180;
    shifts[2479] = 9'd167;
    shifts[2480] = 9'd81;
    shifts[2481] = 9'd25;
    shifts[2482] = 9'd20;
    shifts[2483] = 9'd152;
    shifts[2484] = 9'd95;
    shifts[2485] = 9'd98;
    shifts[2486] = 9'd126;
    shifts[2487] = 9'd74;
    shifts[2488] = 9'd114;
    shifts[2489] = 9'd114;
    shifts[2490] = 9'd94;
    shifts[2491] = 9'd131;
    shifts[2492] = 9'd106;
    shifts[2493] = 9'd168;
    shifts[2494] = 9'd163;
    shifts[2495] = 9'd31;
    shifts[2496] = 9'd44;
    shifts[2497] = 9'd117;
    shifts[2498] = 9'd99;
    shifts[2499] = 9'd46;
    shifts[2500] = 9'd92;
    shifts[2501] = 9'd107;
    shifts[2502] = 9'd47;
    shifts[2503] = 9'd3;
    shifts[2504] = 9'd52;
    shifts[2505] = 9'd110;
    shifts[2506] = 9'd9;
    shifts[2507] = 9'd191;
    shifts[2508] = 9'd110;
    shifts[2509] = 9'd82;
    shifts[2510] = 9'd183;
    shifts[2511] = 9'd53;
    shifts[2512] = 9'd240;
    shifts[2513] = 9'd114;
    shifts[2514] = 9'd108;
    shifts[2515] = 9'd91;
    shifts[2516] = 9'd111;
    shifts[2517] = 9'd142;
    shifts[2518] = 9'd132;
    shifts[2519] = 9'd155;
    shifts[2520] = 9'd8;
    shifts[2521] = 9'd136;
    shifts[2522] = 9'd38;
    shifts[2523] = 9'd185;
    shifts[2524] = 9'd120;
    shifts[2525] = 9'd53;
    shifts[2526] = 9'd36;
    shifts[2527] = 9'd239;
    shifts[2528] = 9'd58;
    shifts[2529] = 9'd175;
    shifts[2530] = 9'd15;
    shifts[2531] = 9'd6;
    shifts[2532] = 9'd121;
    shifts[2533] = 9'd174;
    shifts[2534] = 9'd48;
    shifts[2535] = 9'd171;
    shifts[2536] = 9'd158;
    shifts[2537] = 9'd113;
    shifts[2538] = 9'd102;
    shifts[2539] = 9'd36;
    shifts[2540] = 9'd22;
    shifts[2541] = 9'd174;
    shifts[2542] = 9'd18;
    shifts[2543] = 9'd95;
    shifts[2544] = 9'd104;
    shifts[2545] = 9'd72;
    shifts[2546] = 9'd146;
    shifts[2547] = 9'd124;
    shifts[2548] = 9'd4;
    shifts[2549] = 9'd127;
    shifts[2550] = 9'd111;
    shifts[2551] = 9'd110;
    shifts[2552] = 9'd209;
    shifts[2553] = 9'd123;
    shifts[2554] = 9'd12;
    shifts[2555] = 9'd124;
    shifts[2556] = 9'd73;
    shifts[2557] = 9'd17;
    shifts[2558] = 9'd203;
    shifts[2559] = 9'd159;
    shifts[2560] = 9'd54;
    shifts[2561] = 9'd118;
    shifts[2562] = 9'd57;
    shifts[2563] = 9'd110;
    shifts[2564] = 9'd49;
    shifts[2565] = 9'd89;
    shifts[2566] = 9'd3;
    shifts[2567] = 9'd199;
    shifts[2568] = 9'd18;
    shifts[2569] = 9'd28;
    shifts[2570] = 9'd53;
    shifts[2571] = 9'd156;
    shifts[2572] = 9'd128;
    shifts[2573] = 9'd17;
    shifts[2574] = 9'd191;
    shifts[2575] = 9'd43;
    shifts[2576] = 9'd128;
    shifts[2577] = 9'd186;
    shifts[2578] = 9'd46;
    shifts[2579] = 9'd133;
    shifts[2580] = 9'd79;
    shifts[2581] = 9'd105;
    shifts[2582] = 9'd160;
    shifts[2583] = 9'd75;
    shifts[2584] = 9'd0;
    shifts[2585] = 9'd0;
    shifts[2586] = 9'd0;
    shifts[2587] = 9'd0;
    shifts[2588] = 9'd0;
    shifts[2589] = 9'd0;
    shifts[2590] = 9'd0;
    shifts[2591] = 9'd0;
    shifts[2592] = 9'd0;
    shifts[2593] = 9'd0;
    shifts[2594] = 9'd0;
    shifts[2595] = 9'd0;
    shifts[2596] = 9'd0;
    shifts[2597] = 9'd0;
    shifts[2598] = 9'd0;
    shifts[2599] = 9'd0;
    shifts[2600] = 9'd0;
    shifts[2601] = 9'd0;
    shifts[2602] = 9'd0;
    shifts[2603] = 9'd0;
    shifts[2604] = 9'd0;
    shifts[2605] = 9'd0;
    shifts[2606] = 9'd0;
    shifts[2607] = 9'd0;
    shifts[2608] = 9'd0;
    shifts[2609] = 9'd0;
    shifts[2610] = 9'd0;
    shifts[2611] = 9'd0;
    shifts[2612] = 9'd0;
    shifts[2613] = 9'd0;
    shifts[2614] = 9'd0;
    shifts[2615] = 9'd0;
    shifts[2616] = 9'd0;
    shifts[2617] = 9'd0;
    shifts[2618] = 9'd0;
    shifts[2619] = 9'd0;
    shifts[2620] = 9'd0;
    shifts[2621] = 9'd0;
    shifts[2622] = 9'd0;
    shifts[2623] = 9'd0;
    shifts[2624] = 9'd0;
    shifts[2625] = 9'd0;
    shifts[2626] = 9'd0;
    shifts[2627] = 9'd0;
    shifts[2628] = 9'd0;
    shifts[2629] = 9'd0;
    shifts[2630] = 9'd0;
    shifts[2631] = 9'd0;
    shifts[2632] = 9'd0;
    shifts[2633] = 9'd0;
    shifts[2634] = 9'd0;
    shifts[2635] = 9'd0;
    shifts[2636] = 9'd0;
    shifts[2637] = 9'd0;
    shifts[2638] = 9'd0;
    shifts[2639] = 9'd0;
    shifts[2640] = 9'd0;
    shifts[2641] = 9'd0;
    shifts[2642] = 9'd0;
    shifts[2643] = 9'd0;
    shifts[2644] = 9'd0;
    shifts[2645] = 9'd0;
    shifts[2646] = 9'd0;
    shifts[2647] = 9'd0;
    shifts[2648] = 9'd255;
    shifts[2649] = 9'd383;
    shifts[2650] = 9'd319;
    shifts[2651] = 9'd0;
    shifts[2652] = 9'd287;
    shifts[2653] = 9'd351;
    shifts[2654] = 9'd207;
    shifts[2655] = 9'd0;
    shifts[2656] = 9'd255;
    shifts[2657] = 9'd383;
    shifts[2658] = 9'd319;
    shifts[2659] = 9'd0;
    shifts[2660] = 9'd287;
    shifts[2661] = 9'd351;
    shifts[2662] = 9'd207;
    shifts[2663] = 9'd0;
    shifts[2664] = 9'd255;
    shifts[2665] = 9'd383;
    shifts[2666] = 9'd319;
    shifts[2667] = 9'd0;
    shifts[2668] = 9'd287;
    shifts[2669] = 9'd351;
    shifts[2670] = 9'd207;
    shifts[2671] = 9'd0;
    shifts[2672] = 9'd255;
    shifts[2673] = 9'd383;
    shifts[2674] = 9'd319;
    shifts[2675] = 9'd0;
    shifts[2676] = 9'd287;
    shifts[2677] = 9'd351;
    shifts[2678] = 9'd207;
    shifts[2679] = 9'd0;
    shifts[2680] = 9'd0;
    shifts[2681] = 9'd0;
    shifts[2682] = 9'd0;
    shifts[2683] = 9'd0;
    shifts[2684] = 9'd0;
    shifts[2685] = 9'd0;
    shifts[2686] = 9'd0;
    shifts[2687] = 9'd0;
    shifts[2688] = 9'd0;
    shifts[2689] = 9'd0;
    shifts[2690] = 9'd0;
    shifts[2691] = 9'd1;
    shifts[2692] = 9'd0;
    shifts[2693] = 9'd0;
    shifts[2694] = 9'd0;
    shifts[2695] = 9'd1;
    shifts[2696] = 9'd0;
    shifts[2697] = 9'd0;
    shifts[2698] = 9'd0;
    shifts[2699] = 9'd0;
    shifts[2700] = 9'd0;
    shifts[2701] = 9'd0;
    shifts[2702] = 9'd0;
    shifts[2703] = 9'd0;
    shifts[2704] = 9'd0;
    shifts[2705] = 9'd0;
    shifts[2706] = 9'd0;
    shifts[2707] = 9'd0;
    shifts[2708] = 9'd0;
    shifts[2709] = 9'd0;
    shifts[2710] = 9'd0;
    shifts[2711] = 9'd0;
    shifts[2712] = 9'd0;
    shifts[2713] = 9'd0;
    shifts[2714] = 9'd0;
    shifts[2715] = 9'd1;
    shifts[2716] = 9'd0;
    shifts[2717] = 9'd0;
    shifts[2718] = 9'd0;
    shifts[2719] = 9'd1;
    shifts[2720] = 9'd0;
    shifts[2721] = 9'd0;
    shifts[2722] = 9'd0;
    shifts[2723] = 9'd0;
    shifts[2724] = 9'd0;
    shifts[2725] = 9'd0;
    shifts[2726] = 9'd0;
    shifts[2727] = 9'd0;
    shifts[2728] = 9'd0;
    shifts[2729] = 9'd0;
    shifts[2730] = 9'd0;
    shifts[2731] = 9'd1;
    shifts[2732] = 9'd0;
    shifts[2733] = 9'd0;
    shifts[2734] = 9'd0;
    shifts[2735] = 9'd1;
    shifts[2736] = 9'd179;
    shifts[2737] = 9'd72;
    shifts[2738] = 9'd0;
    shifts[2739] = 9'd200;
    shifts[2740] = 9'd42;
    shifts[2741] = 9'd86;
    shifts[2742] = 9'd43;
    shifts[2743] = 9'd29;
    shifts[2744] = 9'd214;
    shifts[2745] = 9'd74;
    shifts[2746] = 9'd136;
    shifts[2747] = 9'd16;
    shifts[2748] = 9'd24;
    shifts[2749] = 9'd67;
    shifts[2750] = 9'd27;
    shifts[2751] = 9'd140;
    shifts[2752] = 9'd71;
    shifts[2753] = 9'd29;
    shifts[2754] = 9'd157;
    shifts[2755] = 9'd101;
    shifts[2756] = 9'd51;
    shifts[2757] = 9'd83;
    shifts[2758] = 9'd117;
    shifts[2759] = 9'd180;
    shifts[2760] = 9'd231;
    shifts[2761] = 9'd10;
    shifts[2762] = 9'd0;
    shifts[2763] = 9'd185;
    shifts[2764] = 9'd40;
    shifts[2765] = 9'd79;
    shifts[2766] = 9'd136;
    shifts[2767] = 9'd121;
    shifts[2768] = 9'd41;
    shifts[2769] = 9'd44;
    shifts[2770] = 9'd131;
    shifts[2771] = 9'd138;
    shifts[2772] = 9'd140;
    shifts[2773] = 9'd84;
    shifts[2774] = 9'd49;
    shifts[2775] = 9'd41;
    shifts[2776] = 9'd194;
    shifts[2777] = 9'd121;
    shifts[2778] = 9'd142;
    shifts[2779] = 9'd170;
    shifts[2780] = 9'd84;
    shifts[2781] = 9'd35;
    shifts[2782] = 9'd36;
    shifts[2783] = 9'd169;
    shifts[2784] = 9'd159;
    shifts[2785] = 9'd80;
    shifts[2786] = 9'd141;
    shifts[2787] = 9'd219;
    shifts[2788] = 9'd137;
    shifts[2789] = 9'd103;
    shifts[2790] = 9'd132;
    shifts[2791] = 9'd88;
    shifts[2792] = 9'd103;
    shifts[2793] = 9'd48;
    shifts[2794] = 9'd64;
    shifts[2795] = 9'd193;
    shifts[2796] = 9'd71;
    shifts[2797] = 9'd60;
    shifts[2798] = 9'd62;
    shifts[2799] = 9'd207;
    shifts[2800] = 9'd155;
    shifts[2801] = 9'd129;
    shifts[2802] = 9'd0;
    shifts[2803] = 9'd123;
    shifts[2804] = 9'd109;
    shifts[2805] = 9'd47;
    shifts[2806] = 9'd7;
    shifts[2807] = 9'd137;
    shifts[2808] = 9'd228;
    shifts[2809] = 9'd92;
    shifts[2810] = 9'd124;
    shifts[2811] = 9'd55;
    shifts[2812] = 9'd87;
    shifts[2813] = 9'd154;
    shifts[2814] = 9'd34;
    shifts[2815] = 9'd72;
    shifts[2816] = 9'd45;
    shifts[2817] = 9'd100;
    shifts[2818] = 9'd99;
    shifts[2819] = 9'd31;
    shifts[2820] = 9'd107;
    shifts[2821] = 9'd10;
    shifts[2822] = 9'd198;
    shifts[2823] = 9'd172;
    shifts[2824] = 9'd28;
    shifts[2825] = 9'd49;
    shifts[2826] = 9'd45;
    shifts[2827] = 9'd222;
    shifts[2828] = 9'd133;
    shifts[2829] = 9'd155;
    shifts[2830] = 9'd168;
    shifts[2831] = 9'd124;
    shifts[2832] = 9'd158;
    shifts[2833] = 9'd184;
    shifts[2834] = 9'd148;
    shifts[2835] = 9'd209;
    shifts[2836] = 9'd139;
    shifts[2837] = 9'd29;
    shifts[2838] = 9'd12;
    shifts[2839] = 9'd56;
    shifts[2840] = 9'd129;
    shifts[2841] = 9'd80;
    shifts[2842] = 9'd0;
    shifts[2843] = 9'd103;
    shifts[2844] = 9'd97;
    shifts[2845] = 9'd48;
    shifts[2846] = 9'd163;
    shifts[2847] = 9'd86;
    shifts[2848] = 9'd147;
    shifts[2849] = 9'd186;
    shifts[2850] = 9'd45;
    shifts[2851] = 9'd13;
    shifts[2852] = 9'd135;
    shifts[2853] = 9'd125;
    shifts[2854] = 9'd78;
    shifts[2855] = 9'd186;
    shifts[2856] = 9'd140;
    shifts[2857] = 9'd16;
    shifts[2858] = 9'd148;
    shifts[2859] = 9'd105;
    shifts[2860] = 9'd35;
    shifts[2861] = 9'd24;
    shifts[2862] = 9'd143;
    shifts[2863] = 9'd87;
    shifts[2864] = 9'd3;
    shifts[2865] = 9'd102;
    shifts[2866] = 9'd96;
    shifts[2867] = 9'd150;
    shifts[2868] = 9'd108;
    shifts[2869] = 9'd47;
    shifts[2870] = 9'd107;
    shifts[2871] = 9'd172;
    shifts[2872] = 9'd116;
    shifts[2873] = 9'd143;
    shifts[2874] = 9'd78;
    shifts[2875] = 9'd181;
    shifts[2876] = 9'd65;
    shifts[2877] = 9'd55;
    shifts[2878] = 9'd58;
    shifts[2879] = 9'd154;
    shifts[2880] = 9'd142;
    shifts[2881] = 9'd118;
    shifts[2882] = 9'd0;
    shifts[2883] = 9'd147;
    shifts[2884] = 9'd70;
    shifts[2885] = 9'd53;
    shifts[2886] = 9'd101;
    shifts[2887] = 9'd176;
    shifts[2888] = 9'd94;
    shifts[2889] = 9'd70;
    shifts[2890] = 9'd65;
    shifts[2891] = 9'd43;
    shifts[2892] = 9'd69;
    shifts[2893] = 9'd31;
    shifts[2894] = 9'd177;
    shifts[2895] = 9'd169;
    shifts[2896] = 9'd230;
    shifts[2897] = 9'd152;
    shifts[2898] = 9'd87;
    shifts[2899] = 9'd152;
    shifts[2900] = 9'd88;
    shifts[2901] = 9'd161;
    shifts[2902] = 9'd22;
    shifts[2903] = 9'd225;
    shifts[2904] = 9'd203;
    shifts[2905] = 9'd28;
    shifts[2906] = 9'd0;
    shifts[2907] = 9'd2;
    shifts[2908] = 9'd97;
    shifts[2909] = 9'd104;
    shifts[2910] = 9'd186;
    shifts[2911] = 9'd167;
    shifts[2912] = 9'd205;
    shifts[2913] = 9'd132;
    shifts[2914] = 9'd97;
    shifts[2915] = 9'd30;
    shifts[2916] = 9'd40;
    shifts[2917] = 9'd142;
    shifts[2918] = 9'd27;
    shifts[2919] = 9'd238;
    shifts[2920] = 9'd61;
    shifts[2921] = 9'd185;
    shifts[2922] = 9'd51;
    shifts[2923] = 9'd184;
    shifts[2924] = 9'd24;
    shifts[2925] = 9'd99;
    shifts[2926] = 9'd205;
    shifts[2927] = 9'd48;
    shifts[2928] = 9'd247;
    shifts[2929] = 9'd178;
    shifts[2930] = 9'd85;
    shifts[2931] = 9'd83;
    shifts[2932] = 9'd49;
    shifts[2933] = 9'd64;
    shifts[2934] = 9'd81;
    shifts[2935] = 9'd68;
    shifts[2936] = 9'd11;
    shifts[2937] = 9'd59;
    shifts[2938] = 9'd0;
    shifts[2939] = 9'd174;
    shifts[2940] = 9'd46;
    shifts[2941] = 9'd111;
    shifts[2942] = 9'd125;
    shifts[2943] = 9'd38;
    shifts[2944] = 9'd185;
    shifts[2945] = 9'd104;
    shifts[2946] = 9'd17;
    shifts[2947] = 9'd150;
    shifts[2948] = 9'd41;
    shifts[2949] = 9'd25;
    shifts[2950] = 9'd60;
    shifts[2951] = 9'd217;
    shifts[2952] = 9'd0;
    shifts[2953] = 9'd22;
    shifts[2954] = 9'd156;
    shifts[2955] = 9'd8;
    shifts[2956] = 9'd101;
    shifts[2957] = 9'd174;
    shifts[2958] = 9'd177;
    shifts[2959] = 9'd208;
    shifts[2960] = 9'd117;
    shifts[2961] = 9'd52;
    shifts[2962] = 9'd20;
    shifts[2963] = 9'd56;
    shifts[2964] = 9'd96;
    shifts[2965] = 9'd23;
    shifts[2966] = 9'd51;
    shifts[2967] = 9'd232;
    shifts[2968] = 9'd11;
    shifts[2969] = 9'd32;
    shifts[2970] = 9'd0;
    shifts[2971] = 9'd99;
    shifts[2972] = 9'd28;
    shifts[2973] = 9'd91;
    shifts[2974] = 9'd39;
    shifts[2975] = 9'd178;
    shifts[2976] = 9'd236;
    shifts[2977] = 9'd92;
    shifts[2978] = 9'd7;
    shifts[2979] = 9'd138;
    shifts[2980] = 9'd30;
    shifts[2981] = 9'd175;
    shifts[2982] = 9'd29;
    shifts[2983] = 9'd214;
    shifts[2984] = 9'd210;
    shifts[2985] = 9'd174;
    shifts[2986] = 9'd4;
    shifts[2987] = 9'd110;
    shifts[2988] = 9'd116;
    shifts[2989] = 9'd24;
    shifts[2990] = 9'd35;
    shifts[2991] = 9'd168;
    shifts[2992] = 9'd56;
    shifts[2993] = 9'd154;
    shifts[2994] = 9'd2;
    shifts[2995] = 9'd99;
    shifts[2996] = 9'd64;
    shifts[2997] = 9'd141;
    shifts[2998] = 9'd8;
    shifts[2999] = 9'd51;
    shifts[3000] = 9'd63;
    shifts[3001] = 9'd39;
    shifts[3002] = 9'd0;
    shifts[3003] = 9'd46;
    shifts[3004] = 9'd33;
    shifts[3005] = 9'd122;
    shifts[3006] = 9'd18;
    shifts[3007] = 9'd124;
    shifts[3008] = 9'd111;
    shifts[3009] = 9'd93;
    shifts[3010] = 9'd113;
    shifts[3011] = 9'd217;
    shifts[3012] = 9'd122;
    shifts[3013] = 9'd11;
    shifts[3014] = 9'd155;
    shifts[3015] = 9'd122;
    shifts[3016] = 9'd14;
    shifts[3017] = 9'd11;
    shifts[3018] = 9'd48;
    shifts[3019] = 9'd109;
    shifts[3020] = 9'd131;
    shifts[3021] = 9'd4;
    shifts[3022] = 9'd49;
    shifts[3023] = 9'd72;
    shifts[3024] = 9'd83;
    shifts[3025] = 9'd49;
    shifts[3026] = 9'd0;
    shifts[3027] = 9'd37;
    shifts[3028] = 9'd76;
    shifts[3029] = 9'd29;
    shifts[3030] = 9'd32;
    shifts[3031] = 9'd48;
    shifts[3032] = 9'd2;
    shifts[3033] = 9'd125;
    shifts[3034] = 9'd112;
    shifts[3035] = 9'd113;
    shifts[3036] = 9'd37;
    shifts[3037] = 9'd91;
    shifts[3038] = 9'd53;
    shifts[3039] = 9'd57;
    shifts[3040] = 9'd38;
    shifts[3041] = 9'd35;
    shifts[3042] = 9'd102;
    shifts[3043] = 9'd143;
    shifts[3044] = 9'd62;
    shifts[3045] = 9'd27;
    shifts[3046] = 9'd95;
    shifts[3047] = 9'd167;
    shifts[3048] = 9'd222;
    shifts[3049] = 9'd166;
    shifts[3050] = 9'd26;
    shifts[3051] = 9'd140;
    shifts[3052] = 9'd47;
    shifts[3053] = 9'd127;
    shifts[3054] = 9'd186;
    shifts[3055] = 9'd219;
    shifts[3056] = 9'd115;
    shifts[3057] = 9'd19;
    shifts[3058] = 9'd0;
    shifts[3059] = 9'd36;
    shifts[3060] = 9'd143;
    shifts[3061] = 9'd11;
    shifts[3062] = 9'd91;
    shifts[3063] = 9'd82;
    shifts[3064] = 9'd145;
    shifts[3065] = 9'd118;
    shifts[3066] = 9'd138;
    shifts[3067] = 9'd95;
    shifts[3068] = 9'd51;
    shifts[3069] = 9'd145;
    shifts[3070] = 9'd20;
    shifts[3071] = 9'd232;
    shifts[3072] = 9'd3;
    shifts[3073] = 9'd21;
    shifts[3074] = 9'd57;
    shifts[3075] = 9'd40;
    shifts[3076] = 9'd130;
    shifts[3077] = 9'd8;
    shifts[3078] = 9'd52;
    shifts[3079] = 9'd204;
    shifts[3080] = 9'd232;
    shifts[3081] = 9'd163;
    shifts[3082] = 9'd27;
    shifts[3083] = 9'd116;
    shifts[3084] = 9'd97;
    shifts[3085] = 9'd166;
    shifts[3086] = 9'd109;
    shifts[3087] = 9'd162;
    shifts[3088] = 9'd51;
    shifts[3089] = 9'd68;
    shifts[3090] = 9'd0;
    shifts[3091] = 9'd116;
    shifts[3092] = 9'd139;
    shifts[3093] = 9'd137;
    shifts[3094] = 9'd174;
    shifts[3095] = 9'd38;
    shifts[3096] = 9'd175;
    shifts[3097] = 9'd63;
    shifts[3098] = 9'd73;
    shifts[3099] = 9'd200;
    shifts[3100] = 9'd96;
    shifts[3101] = 9'd103;
    shifts[3102] = 9'd108;
    shifts[3103] = 9'd217;
    shifts[3104] = 9'd213;
    shifts[3105] = 9'd81;
    shifts[3106] = 9'd99;
    shifts[3107] = 9'd110;
    shifts[3108] = 9'd128;
    shifts[3109] = 9'd40;
    shifts[3110] = 9'd102;
    shifts[3111] = 9'd157;
    shifts[3112] = 9'd203;
    shifts[3113] = 9'd87;
    shifts[3114] = 9'd0;
    shifts[3115] = 9'd75;
    shifts[3116] = 9'd48;
    shifts[3117] = 9'd78;
    shifts[3118] = 9'd125;
    shifts[3119] = 9'd170;
    shifts[3120] = 9'd142;
    shifts[3121] = 9'd177;
    shifts[3122] = 9'd79;
    shifts[3123] = 9'd158;
    shifts[3124] = 9'd9;
    shifts[3125] = 9'd158;
    shifts[3126] = 9'd31;
    shifts[3127] = 9'd23;
    shifts[3128] = 9'd8;
    shifts[3129] = 9'd135;
    shifts[3130] = 9'd111;
    shifts[3131] = 9'd134;
    shifts[3132] = 9'd28;
    shifts[3133] = 9'd17;
    shifts[3134] = 9'd54;
    shifts[3135] = 9'd175;
    shifts[3136] = 9'd242;
    shifts[3137] = 9'd64;
    shifts[3138] = 9'd143;
    shifts[3139] = 9'd97;
    shifts[3140] = 9'd8;
    shifts[3141] = 9'd165;
    shifts[3142] = 9'd176;
    shifts[3143] = 9'd202;
    shifts[3144] = 9'd254;
    shifts[3145] = 9'd158;
    shifts[3146] = 9'd0;
    shifts[3147] = 9'd48;
    shifts[3148] = 9'd120;
    shifts[3149] = 9'd134;
    shifts[3150] = 9'd57;
    shifts[3151] = 9'd196;
    shifts[3152] = 9'd124;
    shifts[3153] = 9'd23;
    shifts[3154] = 9'd24;
    shifts[3155] = 9'd132;
    shifts[3156] = 9'd43;
    shifts[3157] = 9'd23;
    shifts[3158] = 9'd201;
    shifts[3159] = 9'd173;
    shifts[3160] = 9'd114;
    shifts[3161] = 9'd9;
    shifts[3162] = 9'd109;
    shifts[3163] = 9'd206;
    shifts[3164] = 9'd65;
    shifts[3165] = 9'd62;
    shifts[3166] = 9'd142;
    shifts[3167] = 9'd195;
    shifts[3168] = 9'd64;
    shifts[3169] = 9'd6;
    shifts[3170] = 9'd18;
    shifts[3171] = 9'd2;
    shifts[3172] = 9'd42;
    shifts[3173] = 9'd163;
    shifts[3174] = 9'd35;
    shifts[3175] = 9'd218;
    shifts[3176] = 9'd220;
    shifts[3177] = 9'd186;
    shifts[3178] = 9'd0;
    shifts[3179] = 9'd68;
    shifts[3180] = 9'd17;
    shifts[3181] = 9'd173;
    shifts[3182] = 9'd129;
    shifts[3183] = 9'd128;
    shifts[3184] = 9'd194;
    shifts[3185] = 9'd6;
    shifts[3186] = 9'd18;
    shifts[3187] = 9'd16;
    shifts[3188] = 9'd106;
    shifts[3189] = 9'd31;
    shifts[3190] = 9'd203;
    shifts[3191] = 9'd211;
    shifts[3192] = 9'd50;
    shifts[3193] = 9'd46;
    shifts[3194] = 9'd86;
    shifts[3195] = 9'd156;
    shifts[3196] = 9'd142;
    shifts[3197] = 9'd22;
    shifts[3198] = 9'd140;
    shifts[3199] = 9'd210;
    shifts[3200] = 9'd87;
    shifts[3201] = 9'd58;
    shifts[3202] = 9'd0;
    shifts[3203] = 9'd35;
    shifts[3204] = 9'd79;
    shifts[3205] = 9'd13;
    shifts[3206] = 9'd110;
    shifts[3207] = 9'd39;
    shifts[3208] = 9'd20;
    shifts[3209] = 9'd42;
    shifts[3210] = 9'd158;
    shifts[3211] = 9'd138;
    shifts[3212] = 9'd28;
    shifts[3213] = 9'd135;
    shifts[3214] = 9'd124;
    shifts[3215] = 9'd84;
    shifts[3216] = 9'd185;
    shifts[3217] = 9'd156;
    shifts[3218] = 9'd154;
    shifts[3219] = 9'd86;
    shifts[3220] = 9'd41;
    shifts[3221] = 9'd145;
    shifts[3222] = 9'd52;
    shifts[3223] = 9'd88;
    shifts[3224] = 9'd26;
    shifts[3225] = 9'd76;
    shifts[3226] = 9'd0;
    shifts[3227] = 9'd6;
    shifts[3228] = 9'd2;
    shifts[3229] = 9'd128;
    shifts[3230] = 9'd196;
    shifts[3231] = 9'd117;
    shifts[3232] = 9'd105;
    shifts[3233] = 9'd61;
    shifts[3234] = 9'd148;
    shifts[3235] = 9'd20;
    shifts[3236] = 9'd103;
    shifts[3237] = 9'd52;
    shifts[3238] = 9'd35;
    shifts[3239] = 9'd227;
    shifts[3240] = 9'd29;
    shifts[3241] = 9'd153;
    shifts[3242] = 9'd104;
    shifts[3243] = 9'd141;
    shifts[3244] = 9'd78;
    shifts[3245] = 9'd173;
    shifts[3246] = 9'd114;
    shifts[3247] = 9'd6;
    shifts[3248] = 9'd76;
    shifts[3249] = 9'd157;
    shifts[3250] = 9'd0;
    shifts[3251] = 9'd80;
    shifts[3252] = 9'd91;
    shifts[3253] = 9'd156;
    shifts[3254] = 9'd10;
    shifts[3255] = 9'd238;
    shifts[3256] = 9'd42;
    shifts[3257] = 9'd175;
    shifts[3258] = 9'd17;
    shifts[3259] = 9'd43;
    shifts[3260] = 9'd75;
    shifts[3261] = 9'd166;
    shifts[3262] = 9'd122;
    shifts[3263] = 9'd13;
    shifts[3264] = 9'd210;
    shifts[3265] = 9'd67;
    shifts[3266] = 9'd33;
    shifts[3267] = 9'd81;
    shifts[3268] = 9'd81;
    shifts[3269] = 9'd40;
    shifts[3270] = 9'd23;
    shifts[3271] = 9'd11;
    shifts[3272] = 9'd222;
    shifts[3273] = 9'd20;
    shifts[3274] = 9'd0;
    shifts[3275] = 9'd49;
    shifts[3276] = 9'd54;
    shifts[3277] = 9'd18;
    shifts[3278] = 9'd202;
    shifts[3279] = 9'd195;
    shifts[3280] = 9'd63;
    shifts[3281] = 9'd52;
    shifts[3282] = 9'd4;
    shifts[3283] = 9'd1;
    shifts[3284] = 9'd132;
    shifts[3285] = 9'd163;
    shifts[3286] = 9'd126;
    shifts[3287] = 9'd44;
    shifts[3288] = 9'd23;
    shifts[3289] = 9'd106;
    shifts[3290] = 9'd0;
    shifts[3291] = 9'd156;
    shifts[3292] = 9'd68;
    shifts[3293] = 9'd110;
    shifts[3294] = 9'd52;
    shifts[3295] = 9'd5;
    shifts[3296] = 9'd235;
    shifts[3297] = 9'd86;
    shifts[3298] = 9'd75;
    shifts[3299] = 9'd54;
    shifts[3300] = 9'd115;
    shifts[3301] = 9'd132;
    shifts[3302] = 9'd170;
    shifts[3303] = 9'd94;
    shifts[3304] = 9'd238;
    shifts[3305] = 9'd95;
    shifts[3306] = 9'd158;
    shifts[3307] = 9'd134;
    shifts[3308] = 9'd56;
    shifts[3309] = 9'd150;
    shifts[3310] = 9'd13;
    shifts[3311] = 9'd111;
    shifts[3312] = 9'd46;
    shifts[3313] = 9'd182;
    shifts[3314] = 9'd0;
    shifts[3315] = 9'd153;
    shifts[3316] = 9'd30;
    shifts[3317] = 9'd113;
    shifts[3318] = 9'd113;
    shifts[3319] = 9'd81;
    shifts[3320] = 9'd139;
    shifts[3321] = 9'd153;
    shifts[3322] = 9'd69;
    shifts[3323] = 9'd88;
    shifts[3324] = 9'd42;
    shifts[3325] = 9'd108;
    shifts[3326] = 9'd161;
    shifts[3327] = 9'd19;
    shifts[3328] = 9'd8;
    shifts[3329] = 9'd64;
    shifts[3330] = 9'd87;
    shifts[3331] = 9'd63;
    shifts[3332] = 9'd101;
    shifts[3333] = 9'd61;
    shifts[3334] = 9'd88;
    shifts[3335] = 9'd130;
    shifts[3336] = 9'd228;
    shifts[3337] = 9'd45;
    shifts[3338] = 9'd0;
    shifts[3339] = 9'd211;
    shifts[3340] = 9'd128;
    shifts[3341] = 9'd72;
    shifts[3342] = 9'd197;
    shifts[3343] = 9'd66;
    shifts[3344] = 9'd156;
    shifts[3345] = 9'd21;
    shifts[3346] = 9'd65;
    shifts[3347] = 9'd94;
    shifts[3348] = 9'd63;
    shifts[3349] = 9'd136;
    shifts[3350] = 9'd194;
    shifts[3351] = 9'd95;
    shifts[3352] = 9'd29;
    shifts[3353] = 9'd67;
    shifts[3354] = 9'd0;
    shifts[3355] = 9'd90;
    shifts[3356] = 9'd142;
    shifts[3357] = 9'd36;
    shifts[3358] = 9'd164;
    shifts[3359] = 9'd146;
    shifts[3360] = 9'd143;
    shifts[3361] = 9'd137;
    shifts[3362] = 9'd100;
    shifts[3363] = 9'd6;
    shifts[3364] = 9'd28;
    shifts[3365] = 9'd38;
    shifts[3366] = 9'd172;
    shifts[3367] = 9'd66;
    shifts[3368] = 9'd160;
    shifts[3369] = 9'd55;
    shifts[3370] = 9'd13;
    shifts[3371] = 9'd221;
    shifts[3372] = 9'd100;
    shifts[3373] = 9'd53;
    shifts[3374] = 9'd49;
    shifts[3375] = 9'd190;
    shifts[3376] = 9'd122;
    shifts[3377] = 9'd85;
    shifts[3378] = 9'd7;
    shifts[3379] = 9'd6;
    shifts[3380] = 9'd133;
    shifts[3381] = 9'd145;
    shifts[3382] = 9'd161;
    shifts[3383] = 9'd86;
    shifts[3384] = 9'd8;
    shifts[3385] = 9'd103;
    shifts[3386] = 9'd0;
    shifts[3387] = 9'd27;
    shifts[3388] = 9'd13;
    shifts[3389] = 9'd42;
    shifts[3390] = 9'd168;
    shifts[3391] = 9'd64;
    shifts[3392] = 9'd151;
    shifts[3393] = 9'd50;
    shifts[3394] = 9'd32;
    shifts[3395] = 9'd118;
    shifts[3396] = 9'd10;
    shifts[3397] = 9'd104;
    shifts[3398] = 9'd193;
    shifts[3399] = 9'd181;
    shifts[3400] = 9'd98;
    shifts[3401] = 9'd70;
    shifts[3402] = 9'd0;
    shifts[3403] = 9'd216;
    shifts[3404] = 9'd106;
    shifts[3405] = 9'd64;
    shifts[3406] = 9'd14;
    shifts[3407] = 9'd7;
    shifts[3408] = 9'd101;
    shifts[3409] = 9'd111;
    shifts[3410] = 9'd126;
    shifts[3411] = 9'd212;
    shifts[3412] = 9'd77;
    shifts[3413] = 9'd24;
    shifts[3414] = 9'd186;
    shifts[3415] = 9'd144;
    shifts[3416] = 9'd135;
    shifts[3417] = 9'd168;
    shifts[3418] = 9'd110;
    shifts[3419] = 9'd193;
    shifts[3420] = 9'd43;
    shifts[3421] = 9'd149;
    shifts[3422] = 9'd46;
    shifts[3423] = 9'd16;
    shifts[3424] = 9'd18;
    shifts[3425] = 9'd110;
    shifts[3426] = 9'd0;
    shifts[3427] = 9'd108;
    shifts[3428] = 9'd133;
    shifts[3429] = 9'd139;
    shifts[3430] = 9'd50;
    shifts[3431] = 9'd25;
    shifts[3432] = 9'd28;
    shifts[3433] = 9'd17;
    shifts[3434] = 9'd154;
    shifts[3435] = 9'd61;
    shifts[3436] = 9'd25;
    shifts[3437] = 9'd161;
    shifts[3438] = 9'd27;
    shifts[3439] = 9'd57;
    shifts[3440] = 9'd71;
    shifts[3441] = 9'd120;
    shifts[3442] = 9'd0;
    shifts[3443] = 9'd106;
    shifts[3444] = 9'd87;
    shifts[3445] = 9'd84;
    shifts[3446] = 9'd70;
    shifts[3447] = 9'd37;
    shifts[3448] = 9'd240;
    shifts[3449] = 9'd154;
    shifts[3450] = 9'd35;
    shifts[3451] = 9'd44;
    shifts[3452] = 9'd56;
    shifts[3453] = 9'd173;
    shifts[3454] = 9'd17;
    shifts[3455] = 9'd139;
    shifts[3456] = 9'd9;
    shifts[3457] = 9'd52;
    shifts[3458] = 9'd51;
    shifts[3459] = 9'd185;
    shifts[3460] = 9'd104;
    shifts[3461] = 9'd93;
    shifts[3462] = 9'd50;
    shifts[3463] = 9'd221;
    shifts[3464] = 9'd84;
    shifts[3465] = 9'd56;
    shifts[3466] = 9'd134;
    shifts[3467] = 9'd176;
    shifts[3468] = 9'd70;
    shifts[3469] = 9'd29;
    shifts[3470] = 9'd6;
    shifts[3471] = 9'd17;
    shifts[3472] = 9'd106;
    shifts[3473] = 9'd3;
    shifts[3474] = 9'd0;
    shifts[3475] = 9'd147;
    shifts[3476] = 9'd80;
    shifts[3477] = 9'd117;
    shifts[3478] = 9'd115;
    shifts[3479] = 9'd201;
    shifts[3480] = 9'd1;
    shifts[3481] = 9'd170;
    shifts[3482] = 9'd20;
    shifts[3483] = 9'd182;
    shifts[3484] = 9'd139;
    shifts[3485] = 9'd148;
    shifts[3486] = 9'd189;
    shifts[3487] = 9'd46;
    shifts[3488] = 9'd242;
    shifts[3489] = 9'd84;
    shifts[3490] = 9'd0;
    shifts[3491] = 9'd108;
    shifts[3492] = 9'd32;
    shifts[3493] = 9'd116;
    shifts[3494] = 9'd110;
    shifts[3495] = 9'd179;
    shifts[3496] = 9'd44;
    shifts[3497] = 9'd8;
    shifts[3498] = 9'd20;
    shifts[3499] = 9'd21;
    shifts[3500] = 9'd89;
    shifts[3501] = 9'd73;
    shifts[3502] = 9'd0;
    shifts[3503] = 9'd14;
    shifts[3504] = 9'd166;
    shifts[3505] = 9'd17;
    shifts[3506] = 9'd122;
    shifts[3507] = 9'd110;
    shifts[3508] = 9'd71;
    shifts[3509] = 9'd142;
    shifts[3510] = 9'd163;
    shifts[3511] = 9'd116;
    shifts[3512] = 9'd132;
    shifts[3513] = 9'd165;
    shifts[3514] = 9'd0;
    shifts[3515] = 9'd71;
    shifts[3516] = 9'd135;
    shifts[3517] = 9'd105;
    shifts[3518] = 9'd163;
    shifts[3519] = 9'd46;
    shifts[3520] = 9'd164;
    shifts[3521] = 9'd179;
    shifts[3522] = 9'd88;
    shifts[3523] = 9'd12;
    shifts[3524] = 9'd6;
    shifts[3525] = 9'd137;
    shifts[3526] = 9'd173;
    shifts[3527] = 9'd2;
    shifts[3528] = 9'd235;
    shifts[3529] = 9'd124;
    shifts[3530] = 9'd13;
    shifts[3531] = 9'd109;
    shifts[3532] = 9'd2;
    shifts[3533] = 9'd29;
    shifts[3534] = 9'd179;
    shifts[3535] = 9'd106;
    shifts[3536] = 9'd147;
    shifts[3537] = 9'd173;
    shifts[3538] = 9'd0;
    shifts[3539] = 9'd29;
    shifts[3540] = 9'd37;
    shifts[3541] = 9'd11;
    shifts[3542] = 9'd197;
    shifts[3543] = 9'd184;
    shifts[3544] = 9'd85;
    shifts[3545] = 9'd177;
    shifts[3546] = 9'd19;
    shifts[3547] = 9'd201;
    shifts[3548] = 9'd25;
    shifts[3549] = 9'd41;
    shifts[3550] = 9'd191;
    shifts[3551] = 9'd135;
    shifts[3552] = 9'd36;
    shifts[3553] = 9'd12;
    shifts[3554] = 9'd78;
    shifts[3555] = 9'd69;
    shifts[3556] = 9'd114;
    shifts[3557] = 9'd162;
    shifts[3558] = 9'd193;
    shifts[3559] = 9'd141;
    shifts[3560] = 9'd57;
    shifts[3561] = 9'd77;
    shifts[3562] = 9'd0;
    shifts[3563] = 9'd91;
    shifts[3564] = 9'd60;
    shifts[3565] = 9'd126;
    shifts[3566] = 9'd157;
    shifts[3567] = 9'd85;
    shifts[3568] = 9'd40;
    shifts[3569] = 9'd184;
    shifts[3570] = 9'd157;
    shifts[3571] = 9'd165;
    shifts[3572] = 9'd137;
    shifts[3573] = 9'd152;
    shifts[3574] = 9'd167;
    shifts[3575] = 9'd225;
    shifts[3576] = 9'd63;
    shifts[3577] = 9'd18;
    shifts[3578] = 9'd6;
    shifts[3579] = 9'd55;
    shifts[3580] = 9'd93;
    shifts[3581] = 9'd172;
    shifts[3582] = 9'd181;
    shifts[3583] = 9'd175;
    shifts[3584] = 9'd140;
    shifts[3585] = 9'd25;
    shifts[3586] = 9'd0;
    shifts[3587] = 9'd1;
    shifts[3588] = 9'd121;
    shifts[3589] = 9'd73;
    shifts[3590] = 9'd197;
    shifts[3591] = 9'd178;
    shifts[3592] = 9'd38;
    shifts[3593] = 9'd151;
    shifts[3594] = 9'd63;
    shifts[3595] = 9'd175;
    shifts[3596] = 9'd129;
    shifts[3597] = 9'd154;
    shifts[3598] = 9'd167;
    shifts[3599] = 9'd112;
    shifts[3600] = 9'd154;
    shifts[3601] = 9'd170;
    shifts[3602] = 9'd82;
    shifts[3603] = 9'd83;
    shifts[3604] = 9'd26;
    shifts[3605] = 9'd129;
    shifts[3606] = 9'd179;
    shifts[3607] = 9'd106;
    shifts[3608] = 9'd219;
    shifts[3609] = 9'd37;
    shifts[3610] = 9'd0;
    shifts[3611] = 9'd40;
    shifts[3612] = 9'd97;
    shifts[3613] = 9'd167;
    shifts[3614] = 9'd181;
    shifts[3615] = 9'd154;
    shifts[3616] = 9'd151;
    shifts[3617] = 9'd31;
    shifts[3618] = 9'd144;
    shifts[3619] = 9'd12;
    shifts[3620] = 9'd56;
    shifts[3621] = 9'd38;
    shifts[3622] = 9'd193;
    shifts[3623] = 9'd114;
    shifts[3624] = 9'd31;
    shifts[3625] = 9'd84;
    shifts[3626] = 9'd0;
    shifts[3627] = 9'd37;
    shifts[3628] = 9'd1;
    shifts[3629] = 9'd112;
    shifts[3630] = 9'd157;
    shifts[3631] = 9'd42;
    shifts[3632] = 9'd66;
    shifts[3633] = 9'd151;
    shifts[3634] = 9'd93;
    shifts[3635] = 9'd97;
    shifts[3636] = 9'd70;
    shifts[3637] = 9'd7;
    shifts[3638] = 9'd173;
    shifts[3639] = 9'd41;
    shifts[3640] = 9'd38;
    shifts[3641] = 9'd190;
    shifts[3642] = 9'd19;
    shifts[3643] = 9'd46;
    shifts[3644] = 9'd1;
    shifts[3645] = 9'd19;
    shifts[3646] = 9'd191;
    shifts[3647] = 9'd105;
    shifts[3648] = 9'd239;
    shifts[3649] = 9'd93;
    shifts[3650] = 9'd0;
    shifts[3651] = 9'd106;
    shifts[3652] = 9'd119;
    shifts[3653] = 9'd109;
    shifts[3654] = 9'd181;
    shifts[3655] = 9'd167;
    shifts[3656] = 9'd172;
    shifts[3657] = 9'd132;
    shifts[3658] = 9'd24;
    shifts[3659] = 9'd181;
    shifts[3660] = 9'd32;
    shifts[3661] = 9'd6;
    shifts[3662] = 9'd157;
    shifts[3663] = 9'd45;
    shifts[3664] = 9'd34;
    shifts[3665] = 9'd57;
    shifts[3666] = 9'd138;
    shifts[3667] = 9'd154;
    shifts[3668] = 9'd142;
    shifts[3669] = 9'd105;
    shifts[3670] = 9'd173;
    shifts[3671] = 9'd189;
    shifts[3672] = 9'd0;
    shifts[3673] = 9'd103;
    shifts[3674] = 9'd0;
    shifts[3675] = 9'd98;
    shifts[3676] = 9'd6;
    shifts[3677] = 9'd160;
    shifts[3678] = 9'd193;
    shifts[3679] = 9'd78;
    shifts[3680] = 9'd75;
    shifts[3681] = 9'd107;
    shifts[3682] = 9'd36;
    shifts[3683] = 9'd35;
    shifts[3684] = 9'd73;
    shifts[3685] = 9'd156;
    shifts[3686] = 9'd163;
    shifts[3687] = 9'd67;
    shifts[3688] = 9'd120;
    shifts[3689] = 9'd163;
    shifts[3690] = 9'd143;
    shifts[3691] = 9'd36;
    shifts[3692] = 9'd102;
    shifts[3693] = 9'd82;
    shifts[3694] = 9'd179;
    shifts[3695] = 9'd180;
    shifts[3696] = 9'd129;
    shifts[3697] = 9'd147;
    shifts[3698] = 9'd0;
    shifts[3699] = 9'd120;
    shifts[3700] = 9'd48;
    shifts[3701] = 9'd132;
    shifts[3702] = 9'd191;
    shifts[3703] = 9'd53;
    shifts[3704] = 9'd229;
    shifts[3705] = 9'd7;
    shifts[3706] = 9'd2;
    shifts[3707] = 9'd101;
    shifts[3708] = 9'd47;
    shifts[3709] = 9'd6;
    shifts[3710] = 9'd197;
    shifts[3711] = 9'd215;
    shifts[3712] = 9'd118;
    shifts[3713] = 9'd60;
    shifts[3714] = 9'd55;
    shifts[3715] = 9'd81;
    shifts[3716] = 9'd19;
    shifts[3717] = 9'd8;
    shifts[3718] = 9'd167;
    shifts[3719] = 9'd230;
  end

  always @(posedge clk) begin
    if (term_ready) shift <= shifts[shift_address];
  end

  wire [7:0] unused_bits = {split3_remainder[5], split3_divisor[5], reduce5_quotient[5:0]};
endmodule

// The information and the core parity of two code blocks.
// Described in ColumnStore.java.
module harqgen_nr_sch_tx_encoder_store (
  input  wire        clk,
  input  wire        rst,
  // loader_arriving_*
  output wire        loader_arriving_ready,
  // loader_placed_*
  input  wire        loader_placed_valid,
  input  wire        loader_placed_last,
  input  wire        loader_placed_bad,
  input  wire [31:0] loader_placed_data,
  input  wire [4:0]  loader_placed_slot,
  input  wire [3:0]  loader_placed_word,
  // terms_out_*
  input  wire        terms_out_valid,
  output wire        terms_out_ready,
  input  wire [5:0]  terms_out_size,
  input  wire [6:0]  terms_out_column,
  input  wire        terms_out_sends,
  input  wire        terms_out_stores,
  input  wire [4:0]  terms_out_target,
  input  wire        terms_out_waits,
  input  wire        terms_out_last,
  input  wire        terms_out_bad,
  input  wire [3:0]  terms_out_word,
  input  wire        terms_out_continues,
  input  wire        terms_out_completes,
  input  wire [4:0]  terms_out_source,
  input  wire [4:0]  terms_out_lanes_below,
  input  wire [3:0]  terms_out_near_word,
  input  wire [4:0]  terms_out_lanes_above,
  input  wire [3:0]  terms_out_far_word,
  // blocks_read_*
  input  wire        blocks_read_ready,
  // fetched_*
  output reg         fetched_valid,
  output reg  [5:0]  fetched_size,
  output reg  [6:0]  fetched_column,
  output reg         fetched_sends,
  output reg         fetched_stores,
  output reg  [4:0]  fetched_target,
  output reg         fetched_last,
  output reg         fetched_bad,
  output reg  [3:0]  fetched_word,
  output reg         fetched_continues,
  output reg         fetched_completes,
  output reg  [4:0]  fetched_lanes_below,
  output reg  [4:0]  fetched_lanes_above,
  output reg         fetched_bank,
  output reg  [31:0] fetched_near,
  output reg  [31:0] fetched_far,
  // single signals
  input  wire        result_due,
  input  wire [9:0]  result_address,
  input  wire [31:0] result
);

  reg  [5:0]  result_under_way;
  wire        load_ready;
  reg         write_bank;
  wire        settled_ready;
  reg         read_bank;
  reg  [1:0]  blocks_filled;
  wire        blocks_stored;
  wire        blocks_freed;
  reg         blocks_write_bank;
  reg         blocks_read_bank;
  reg         blocks_refused0;
  reg         blocks_refused1;
  reg         blocks_out_valid;
  reg  [5:0]  blocks_out_size;
  reg  [6:0]  blocks_out_column;
  reg         blocks_out_sends;
  reg         blocks_out_stores;
  reg  [4:0]  blocks_out_target;
  reg         blocks_out_last;
  reg         blocks_out_bad;
  reg  [3:0]  blocks_out_word;
  reg         blocks_out_continues;
  reg         blocks_out_completes;
  reg  [4:0]  blocks_out_lanes_below;
  reg  [4:0]  blocks_out_lanes_above;
  reg         blocks_out_bank;
  wire [9:0]  write_address;
  wire [31:0] write_data;
  wire        write_enable;
  reg  [31:0] near;
  reg  [31:0] far;
  wire        blocks_freed_term;
  wire        result_under_way_term;
  wire [9:0]  near_address;
  wire [9:0]  far_address;

  assign loader_arriving_ready = load_ready && !result_due;
  assign terms_out_ready = settled_ready && !(terms_out_waits && result_under_way[0]);
  assign load_ready = !blocks_filled[1];
  assign settled_ready = blocks_read_ready && blocks_filled[0];
  assign blocks_stored = loader_placed_valid && !result_due && load_ready && loader_placed_last;
  assign blocks_freed_term = terms_out_valid && !(terms_out_waits && result_under_way[0]) && blocks_filled[0];
  assign blocks_freed = blocks_freed_term && blocks_read_ready && terms_out_last;
  assign result_under_way_term = terms_out_valid && !(terms_out_waits && result_under_way[0]) && settled_ready &&
      terms_out_stores;
  assign write_address = result_due ? result_address : {loader_placed_word, write_bank, loader_placed_slot};
  assign write_data = result_due ? result : loader_placed_data;
  assign write_enable = result_due || (loader_placed_valid && !result_due && load_ready);
  assign near_address = {terms_out_near_word, read_bank, terms_out_source};
  assign far_address = {terms_out_far_word, read_bank, terms_out_source};

  always @(posedge clk) begin
    if (rst) begin
      write_bank <= 1'b0;
      read_bank <= 1'b0;
      blocks_filled <= 2'd0;
      blocks_write_bank <= 1'b0;
      blocks_read_bank <= 1'b0;
      blocks_out_valid <= 1'b0;
      result_under_way <= 6'd0;
      fetched_valid <= 1'b0;
    end else begin
      if (loader_placed_valid && !result_due && load_ready && loader_placed_last) write_bank <= !write_bank;
      if (terms_out_valid && !(terms_out_waits && result_under_way[0]) && settled_ready && terms_out_last) begin
        read_bank <= !read_bank;
      end
      if (blocks_stored && !blocks_freed) begin
        blocks_filled <= {blocks_filled[0], 1'b1};
      end else if (blocks_freed && !blocks_stored) begin
        blocks_filled <= {1'b0, blocks_filled[1]};
      end
      if (blocks_stored) blocks_write_bank <= !blocks_write_bank;
      if (blocks_freed) blocks_read_bank <= !blocks_read_bank;
      if (blocks_read_ready) blocks_out_valid <= blocks_freed_term;
      if (blocks_read_ready) result_under_way <= {1'b0, result_under_way[5:1]} | {6{result_under_way_term}};
      if (blocks_read_ready) fetched_valid <= blocks_out_valid;
    end
  end

  always @(posedge clk) begin
    if (load_ready && !blocks_write_bank) blocks_refused0 <= loader_placed_bad;
    if (load_ready && blocks_write_bank) blocks_refused1 <= loader_placed_bad;
    if (blocks_read_ready) begin
      blocks_out_size <= terms_out_size;
      blocks_out_column <= terms_out_column;
      blocks_out_sends <= terms_out_sends;
      blocks_out_stores <= terms_out_stores;
      blocks_out_target <= terms_out_target;
      blocks_out_last <= terms_out_last;
      blocks_out_bad <= terms_out_bad || (blocks_read_bank ? blocks_refused1 : blocks_refused0);
      blocks_out_word <= terms_out_word;
      blocks_out_continues <= terms_out_continues;
      blocks_out_completes <= terms_out_completes;
      blocks_out_lanes_below <= terms_out_lanes_below;
      blocks_out_lanes_above <= terms_out_lanes_above;
      blocks_out_bank <= read_bank;
    end
    if (blocks_read_ready) begin
      fetched_size <= blocks_out_size;
      fetched_column <= blocks_out_column;
      fetched_sends <= blocks_out_sends;
      fetched_stores <= blocks_out_stores;
      fetched_target <= blocks_out_target;
      fetched_last <= blocks_out_last;
      fetched_bad <= blocks_out_bad;
      fetched_word <= blocks_out_word;
      fetched_continues <= blocks_out_continues;
      fetched_completes <= blocks_out_completes;
      fetched_lanes_below <= blocks_out_lanes_below;
      fetched_lanes_above <= blocks_out_lanes_above;
      fetched_bank <= blocks_out_bank;
      fetched_near <= near;
      fetched_far <= far;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] near_copy [0:767];

  always @(posedge clk) begin
    if (write_enable) near_copy[write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (blocks_read_ready) near <= near_copy[near_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] far_copy [0:767];

  always @(posedge clk) begin
    if (write_enable) far_copy[write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (blocks_read_ready) far <= far_copy[far_address];
  end
endmodule

// Rotates the terms and adds them up.
// Described in WindowAdder.java, ColumnLayout.java, SizeTables.java.
module harqgen_nr_sch_tx_encoder_adder (
  input  wire        clk,
  input  wire        rst,
  // store_blocks_read_*
  input  wire        store_blocks_read_ready,
  // store_fetched_*
  input  wire        store_fetched_valid,
  input  wire [5:0]  store_fetched_size,
  input  wire [6:0]  store_fetched_column,
  input  wire        store_fetched_sends,
  input  wire        store_fetched_stores,
  input  wire [4:0]  store_fetched_target,
  input  wire        store_fetched_last,
  input  wire        store_fetched_bad,
  input  wire [3:0]  store_fetched_word,
  input  wire        store_fetched_continues,
  input  wire        store_fetched_completes,
  input  wire [4:0]  store_fetched_lanes_below,
  input  wire [4:0]  store_fetched_lanes_above,
  input  wire        store_fetched_bank,
  input  wire [31:0] store_fetched_near,
  input  wire [31:0] store_fetched_far,
  // added_*
  output reg         added_valid,
  output reg  [6:0]  added_column,
  output reg         added_sends,
  output reg  [4:0]  added_target,
  output reg         added_last,
  output reg         added_bad,
  output reg  [3:0]  added_word,
  output reg         added_completes,
  output reg         added_bank,
  // single signals
  output reg  [31:0] sum,
  output reg         write
);

  reg         shifted0_valid;
  reg  [5:0]  shifted0_size;
  reg  [6:0]  shifted0_column;
  reg         shifted0_sends;
  reg         shifted0_stores;
  reg  [4:0]  shifted0_target;
  reg         shifted0_last;
  reg         shifted0_bad;
  reg  [3:0]  shifted0_word;
  reg         shifted0_continues;
  reg         shifted0_completes;
  reg  [4:0]  shifted0_lanes_below;
  reg  [4:0]  shifted0_lanes_above;
  reg         shifted0_bank;
  reg  [31:0] shifted0_near;
  reg  [31:0] shifted0_far;
  reg  [22:0] groups_in_use;
  reg         shifted1_valid;
  reg  [6:0]  shifted1_column;
  reg         shifted1_sends;
  reg         shifted1_stores;
  reg  [4:0]  shifted1_target;
  reg         shifted1_last;
  reg         shifted1_bad;
  reg  [3:0]  shifted1_word;
  reg         shifted1_continues;
  reg         shifted1_completes;
  reg  [4:0]  shifted1_lanes_below;
  reg  [4:0]  shifted1_lanes_above;
  reg         shifted1_bank;
  reg  [31:0] shifted1_near;
  reg  [31:0] shifted1_far;
  reg  [22:0] shifted1_groups_in_use;
  wire [31:0] lanes_in_use;
  reg         window_valid;
  reg  [6:0]  window_column;
  reg         window_sends;
  reg         window_stores;
  reg  [4:0]  window_target;
  reg         window_last;
  reg         window_bad;
  reg  [3:0]  window_word;
  reg         window_continues;
  reg         window_completes;
  reg         window_bank;
  reg  [31:0] window_data;
  wire        assertion;

  always @(*) begin
    case (shifted0_size)
      6'd0: groups_in_use = 23'h1;
      6'd1: groups_in_use = 23'h1;
      6'd2: groups_in_use = 23'h1;
      6'd3: groups_in_use = 23'h3;
      6'd4: groups_in_use = 23'h7;
      6'd5: groups_in_use = 23'hf;
      6'd6: groups_in_use = 23'h1f;
      6'd7: groups_in_use = 23'h3f;
      6'd8: groups_in_use = 23'h7f;
      6'd9: groups_in_use = 23'hff;
      6'd10: groups_in_use = 23'h1ff;
      6'd11: groups_in_use = 23'h3ff;
      6'd12: groups_in_use = 23'h7ff;
      6'd13: groups_in_use = 23'hfff;
      6'd14: groups_in_use = 23'h1fff;
      6'd15: groups_in_use = 23'h3fff;
      6'd16: groups_in_use = 23'h7fff;
      6'd17: groups_in_use = 23'hffff;
      6'd18: groups_in_use = 23'h1ffff;
      6'd19: groups_in_use = 23'h3ffff;
      6'd20: groups_in_use = 23'h7ffff;
      6'd21: groups_in_use = 23'hfffff;
      6'd22: groups_in_use = 23'h1fffff;
      6'd23: groups_in_use = 23'h3fffff;
      6'd25: groups_in_use = 23'hffff;
      6'd26: groups_in_use = 23'h1ffff;
      6'd27: groups_in_use = 23'h3ffff;
      6'd28: groups_in_use = 23'h7ffff;
      6'd29: groups_in_use = 23'hfffff;
      6'd30: groups_in_use = 23'h1fffff;
      6'd31: groups_in_use = 23'h3fffff;
      6'd33: groups_in_use = 23'h7ffff;
      6'd34: groups_in_use = 23'h1ffff;
      6'd35: groups_in_use = 23'h3ffff;
      6'd37: groups_in_use = 23'hfffff;
      6'd38: groups_in_use = 23'h1fffff;
      6'd39: groups_in_use = 23'h3fffff;
      6'd41: groups_in_use = 23'h7ffff;
      6'd43: groups_in_use = 23'h3ffff;
      6'd45: groups_in_use = 23'hfffff;
      6'd47: groups_in_use = 23'h3fffff;
      default: groups_in_use = 23'h7fffff;
    endcase
  end

  assign lanes_in_use = {shifted1_groups_in_use[22], shifted1_groups_in_use[22:21], shifted1_groups_in_use[21:20],
      shifted1_groups_in_use[20:19], shifted1_groups_in_use[19:18], shifted1_groups_in_use[18:17],
      shifted1_groups_in_use[17:16], shifted1_groups_in_use[16:15], shifted1_groups_in_use[15:0],
      shifted1_groups_in_use[0]};
  assign assertion = !(window_valid && window_continues) || added_valid;

  always @(posedge clk) begin
    if (rst) begin
      shifted0_valid <= 1'b0;
      shifted1_valid <= 1'b0;
      window_valid <= 1'b0;
      write <= 1'b0;
      added_valid <= 1'b0;
    end else begin
      if (store_blocks_read_ready) shifted0_valid <= store_fetched_valid;
      if (store_blocks_read_ready) shifted1_valid <= shifted0_valid;
      if (store_blocks_read_ready) window_valid <= shifted1_valid;
      write <= window_valid && store_blocks_read_ready && window_completes && window_stores;
      if (store_blocks_read_ready) added_valid <= window_valid;
    end
  end

  always @(posedge clk) begin
    if (store_blocks_read_ready) begin
      shifted0_size <= store_fetched_size;
      shifted0_column <= store_fetched_column;
      shifted0_sends <= store_fetched_sends;
      shifted0_stores <= store_fetched_stores;
      shifted0_target <= store_fetched_target;
      shifted0_last <= store_fetched_last;
      shifted0_bad <= store_fetched_bad;
      shifted0_word <= store_fetched_word;
      shifted0_continues <= store_fetched_continues;
      shifted0_completes <= store_fetched_completes;
      shifted0_lanes_below <= store_fetched_lanes_below;
      shifted0_lanes_above <= store_fetched_lanes_above;
      shifted0_bank <= store_fetched_bank;
      shifted0_near <= store_fetched_near >> store_fetched_lanes_below[1:0];
      shifted0_far <= {store_fetched_far[30:0], 1'b0} << store_fetched_lanes_above[1:0];
    end
    if (store_blocks_read_ready) begin
      shifted1_column <= shifted0_column;
      shifted1_sends <= shifted0_sends;
      shifted1_stores <= shifted0_stores;
      shifted1_target <= shifted0_target;
      shifted1_last <= shifted0_last;
      shifted1_bad <= shifted0_bad;
      shifted1_word <= shifted0_word;
      shifted1_continues <= shifted0_continues;
      shifted1_completes <= shifted0_completes;
      shifted1_lanes_below <= shifted0_lanes_below;
      shifted1_lanes_above <= shifted0_lanes_above;
      shifted1_bank <= shifted0_bank;
      shifted1_near <= shifted0_near >> {shifted0_lanes_below[3:2], 2'd0};
      shifted1_far <= shifted0_far << {shifted0_lanes_above[3:2], 2'd0};
      shifted1_groups_in_use <= groups_in_use;
    end
    if (store_blocks_read_ready) begin
      window_column <= shifted1_column;
      window_sends <= shifted1_sends;
      window_stores <= shifted1_stores;
      window_target <= shifted1_target;
      window_last <= shifted1_last;
      window_bad <= shifted1_bad;
      window_word <= shifted1_word;
      window_continues <= shifted1_continues;
      window_completes <= shifted1_completes;
      window_bank <= shifted1_bank;
      window_data <= ((shifted1_near >> {shifted1_lanes_below[4], 4'd0}) |
          (shifted1_far << {shifted1_lanes_above[4], 4'd0})) & lanes_in_use;
    end
    if (store_blocks_read_ready) sum <= (window_continues ? sum : 32'h0) ^ window_data;
    if (store_blocks_read_ready) begin
      added_column <= window_column;
      added_sends <= window_sends;
      added_target <= window_target;
      added_last <= window_last;
      added_bad <= window_bad;
      added_word <= window_word;
      added_completes <= window_completes;
      added_bank <= window_bank;
    end
  end

  wire [9:0] unused_bits = {assertion, shifted1_lanes_above[3:0], shifted1_lanes_below[3:0], store_fetched_far[31]};

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at WindowAdder.java:46: a sum has no gap");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  `endif
endmodule

// Where each bit is stored, with the fillers left out.
// Described in NrBufferWriter.java, NrSchTransmitter.java, NrRateMatcher.java, PieceGearbox.java.
module harqgen_nr_sch_tx_packing (
  input  wire        clk,
  input  wire        rst,
  // block_planner_planned_*
  input  wire        block_planner_planned_bad,
  input  wire [14:0] block_planner_planned_filler_start,
  input  wire [14:0] block_planner_planned_filler,
  input  wire [14:0] block_planner_planned_stored,
  input  wire [14:0] block_planner_planned_filler_end,
  input  wire [4:0]  block_planner_planned_top_lane,
  input  wire [14:0] block_planner_planned_k0,
  // block_planner_columns_*
  input  wire        block_planner_columns_from_k0,
  input  wire        block_planner_columns_last_column_known,
  // write_job_*
  input  wire        write_job_taken,
  output wire        write_job_ready,
  // queued_*
  input  wire        queued_valid,
  output wire        queued_ready,
  input  wire [31:0] queued_data,
  input  wire        queued_last,
  input  wire        queued_bad,
  input  wire        queued_in_first_column,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
  output reg         out_last,
  output reg  [7:0]  out_data,
  output reg  [14:0] out_place,
  output reg  [7:0]  out_enables,
  output reg  [11:0] out_next_word,
  output reg  [7:0]  out_later
);

  reg         write_waiting1_valid;
  wire        write_waiting1_ready;
  reg         write_waiting1_bad;
  reg  [14:0] write_waiting1_filler_start;
  reg  [14:0] write_waiting1_filler;
  reg  [14:0] write_waiting1_stored;
  reg  [14:0] write_waiting1_filler_end;
  reg  [4:0]  write_waiting1_top_lane;
  reg  [14:0] write_waiting1_first_start;
  reg         write_waiting2_valid;
  wire        write_waiting2_ready;
  reg         write_waiting2_bad;
  reg  [14:0] write_waiting2_filler_start;
  reg  [14:0] write_waiting2_filler;
  reg  [14:0] write_waiting2_stored;
  reg  [14:0] write_waiting2_filler_end;
  reg  [4:0]  write_waiting2_top_lane;
  reg  [14:0] write_waiting2_first_start;
  wire        column_word_ready;
  reg  [1:0]  piece;
  wire        piece_is_final;
  wire        piece_ready;
  reg         leapt;
  reg         picked_valid;
  reg         picked_bad;
  reg  [14:0] picked_filler_start;
  reg  [14:0] picked_filler;
  reg  [14:0] picked_stored;
  reg  [14:0] picked_filler_end;
  reg         picked_last;
  reg  [14:0] picked_first_start;
  reg  [7:0]  picked_data;
  reg         picked_leaps;
  reg  [3:0]  picked_count;
  reg  [14:0] next_start;
  wire [14:0] piece_start;
  reg         started_valid;
  reg         started_bad;
  reg  [14:0] started_filler_start;
  reg  [14:0] started_filler;
  reg  [14:0] started_stored;
  reg  [14:0] started_filler_end;
  reg         started_last;
  reg  [7:0]  started_data;
  reg  [14:0] started_start;
  reg         compared_valid;
  reg         compared_bad;
  reg  [14:0] compared_stored;
  reg         compared_last;
  reg  [7:0]  compared_data;
  reg  [14:0] compared_start;
  reg         compared_early;
  reg  [15:0] compared_fillers_left;
  reg  [14:0] compared_moved_start;
  reg         sorted_skid_empty;
  wire        sorted_skid_valid;
  wire        sorted_skid_ready;
  reg         sorted_skid_held_bad;
  reg  [14:0] sorted_skid_held_stored;
  reg         sorted_skid_held_last;
  reg  [7:0]  sorted_skid_held_data;
  reg  [14:0] sorted_skid_held_start;
  reg         sorted_skid_held_early;
  reg  [14:0] sorted_skid_held_moved_start;
  reg  [7:0]  sorted_skid_held_late_lanes;
  reg         sorted_skid_held_twice;
  wire        sorted_skid_bad;
  wire [14:0] sorted_skid_stored;
  wire        sorted_skid_last;
  wire [7:0]  sorted_skid_data;
  wire [14:0] sorted_skid_start;
  wire        sorted_skid_early;
  wire [14:0] sorted_skid_moved_start;
  wire [7:0]  sorted_skid_late_lanes;
  wire        sorted_skid_twice;
  reg         sorted_valid;
  wire        sorted_ready;
  reg         sorted_bad;
  reg  [14:0] sorted_stored;
  reg         sorted_last;
  reg  [7:0]  sorted_data;
  reg  [14:0] sorted_start;
  reg         sorted_early;
  reg  [14:0] sorted_moved_start;
  reg  [7:0]  sorted_late_lanes;
  reg         sorted_twice;
  reg         second_write;
  wire        second_write_is_final;
  wire        second_write_ready;
  reg         moved_valid;
  wire        moved_ready;
  reg         moved_bad;
  reg  [14:0] moved_stored;
  reg         moved_last;
  reg  [7:0]  moved_data;
  reg  [14:0] moved_place;
  reg  [7:0]  moved_enables;
  reg         closing_skid_empty;
  wire        closing_skid_valid;
  wire        closing_skid_ready;
  reg         closing_skid_held_bad;
  reg  [14:0] closing_skid_held_stored;
  reg         closing_skid_held_last;
  reg  [7:0]  closing_skid_held_data;
  reg  [14:0] closing_skid_held_place;
  reg  [7:0]  closing_skid_held_enables;
  reg  [5:0]  closing_skid_held_extra;
  reg  [2:0]  closing_skid_held_last_head_bit;
  wire        closing_skid_bad;
  wire [14:0] closing_skid_stored;
  wire        closing_skid_last;
  wire [7:0]  closing_skid_data;
  wire [14:0] closing_skid_place;
  wire [7:0]  closing_skid_enables;
  wire [5:0]  closing_skid_extra;
  wire [2:0]  closing_skid_last_head_bit;
  reg         closing_valid;
  wire        closing_ready;
  reg         closing_bad;
  reg  [14:0] closing_stored;
  reg         closing_last;
  reg  [7:0]  closing_data;
  reg  [14:0] closing_place;
  reg  [7:0]  closing_enables;
  reg  [5:0]  closing_extra;
  reg  [2:0]  closing_last_head_bit;
  reg  [5:0]  repetition;
  wire        repetition_is_final;
  wire        repetition_ready;
  wire        repeats;
  reg  [14:0] end_place;
  reg  [2:0]  head_bit;
  reg         placed_valid;
  reg         placed_bad;
  reg         placed_last;
  reg  [7:0]  placed_data;
  reg  [14:0] placed_place;
  reg  [7:0]  placed_enables;
  reg         placed_repeats;
  reg  [2:0]  placed_head_bit;
  reg         spread_valid;
  reg         spread_bad;
  reg         spread_last;
  reg  [7:0]  spread_data;
  reg  [14:0] spread_place;
  reg  [7:0]  spread_enables;
  reg         spread_repeats;
  reg  [2:0]  spread_head_bit;
  reg  [11:0] spread_next_word;
  reg  [7:0]  spread_later;
  wire [15:0] rotated_data;
  wire [15:0] rotated_enables;
  reg         banked_valid;
  reg         banked_bad;
  reg         banked_last;
  reg  [7:0]  banked_data;
  reg  [14:0] banked_place;
  reg  [7:0]  banked_enables;
  reg         banked_repeats;
  reg  [2:0]  banked_head_bit;
  reg  [11:0] banked_next_word;
  reg  [7:0]  banked_later;
  reg  [7:0]  banked_in_first_word;
  reg         head0;
  reg         head1;
  reg         head2;
  reg         head3;
  reg         head4;
  reg         head5;
  reg         head6;
  reg         head7;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [7:0]  out_skid_held_data;
  reg  [14:0] out_skid_held_place;
  reg  [7:0]  out_skid_held_enables;
  reg  [11:0] out_skid_held_next_word;
  reg  [7:0]  out_skid_held_later;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [7:0]  out_skid_data;
  wire [14:0] out_skid_place;
  wire [7:0]  out_skid_enables;
  wire [11:0] out_skid_next_word;
  wire [7:0]  out_skid_later;
  wire [7:0]  sorted_skid_held_late_lanes_term;
  wire [2:0]  closing_skid_held_last_head_bit_term;
  reg         out_skid_held_data_choice;

  assign write_job_ready = !write_waiting1_valid;
  assign write_waiting1_ready = !write_waiting2_valid;
  assign queued_ready = column_word_ready && write_waiting2_valid;
  assign write_waiting2_ready = queued_valid && write_waiting2_valid && column_word_ready && queued_last;
  assign piece_is_final = piece == write_waiting2_top_lane[4:3];
  assign column_word_ready = piece_ready && piece_is_final;
  assign piece_start = picked_leaps ? picked_first_start : next_start;
  assign piece_ready = sorted_skid_empty;
  assign sorted_skid_valid = compared_valid || !sorted_skid_empty;
  assign sorted_skid_held_late_lanes_term =
      {(compared_fillers_left[15] || (compared_fillers_left[15:3] == 13'd0)),
      (compared_fillers_left[15] || ((compared_fillers_left[15:3] == 13'd0) && (compared_fillers_left[2:0] < 3'd7))),
      (compared_fillers_left[15] || ((compared_fillers_left[15:3] == 13'd0) && (compared_fillers_left[2:1] < 2'd3))),
      (compared_fillers_left[15] || ((compared_fillers_left[15:3] == 13'd0) && (compared_fillers_left[2:0] < 3'd5))),
      (compared_fillers_left[15] || ((compared_fillers_left[15:3] == 13'd0) && !compared_fillers_left[2])),
      (compared_fillers_left[15] || ((compared_fillers_left[15:3] == 13'd0) && !compared_fillers_left[2] &&
      (compared_fillers_left[1:0] < 2'd3))), (compared_fillers_left[15] ||
      ((compared_fillers_left[15:3] == 13'd0) && (compared_fillers_left[2:1] == 2'd0))),
      (compared_fillers_left[15] || ((compared_fillers_left[15:3] == 13'd0) && (compared_fillers_left[2:0] == 3'd0)))};
  assign sorted_skid_bad = sorted_skid_empty ? compared_bad : sorted_skid_held_bad;
  assign sorted_skid_stored = sorted_skid_empty ? compared_stored : sorted_skid_held_stored;
  assign sorted_skid_last = sorted_skid_empty ? compared_last : sorted_skid_held_last;
  assign sorted_skid_data = sorted_skid_empty ? compared_data : sorted_skid_held_data;
  assign sorted_skid_start = sorted_skid_empty ? compared_start : sorted_skid_held_start;
  assign sorted_skid_early = sorted_skid_empty ? compared_early : sorted_skid_held_early;
  assign sorted_skid_moved_start = sorted_skid_empty ? compared_moved_start : sorted_skid_held_moved_start;
  assign sorted_skid_late_lanes = sorted_skid_empty ? sorted_skid_held_late_lanes_term : sorted_skid_held_late_lanes;
  assign sorted_skid_twice = sorted_skid_empty ?
      (compared_early && (compared_fillers_left[15] || (compared_fillers_left[15:3] == 13'd0))) :
      sorted_skid_held_twice;
  assign sorted_skid_ready = sorted_ready || !sorted_valid;
  assign second_write_is_final = second_write == sorted_twice;
  assign sorted_ready = second_write_ready && second_write_is_final;
  assign second_write_ready = moved_ready || !moved_valid;
  assign moved_ready = closing_skid_empty;
  assign closing_skid_valid = moved_valid || !closing_skid_empty;
  assign closing_skid_held_last_head_bit_term = (moved_stored[2:0] - 3'd1) | {3{moved_stored[14:3] != 12'd0}};
  assign closing_skid_bad = closing_skid_empty ? moved_bad : closing_skid_held_bad;
  assign closing_skid_stored = closing_skid_empty ? moved_stored : closing_skid_held_stored;
  assign closing_skid_last = closing_skid_empty ? moved_last : closing_skid_held_last;
  assign closing_skid_data = closing_skid_empty ? moved_data : closing_skid_held_data;
  assign closing_skid_place = closing_skid_empty ? moved_place : closing_skid_held_place;
  assign closing_skid_enables = closing_skid_empty ? moved_enables : closing_skid_held_enables;
  assign closing_skid_extra = closing_skid_empty ?
      (moved_last ? ((moved_stored[14:3] == 12'd0) ? 6'd63 : 6'd7) : 6'd0) : closing_skid_held_extra;
  assign closing_skid_last_head_bit = closing_skid_empty ? closing_skid_held_last_head_bit_term :
      closing_skid_held_last_head_bit;
  assign closing_skid_ready = closing_ready || !closing_valid;
  assign repetition_is_final = repetition == closing_extra;
  assign closing_ready = repetition_ready && repetition_is_final;
  assign repeats = repetition != 6'd0;
  assign rotated_data = {2{spread_data}} << spread_place[2:0];
  assign rotated_enables = {2{spread_enables}} << spread_place[2:0];
  assign repetition_ready = out_skid_empty;
  assign out_skid_valid = banked_valid || !out_skid_empty;

  always @(*) begin
    case (banked_head_bit)
      3'd0: out_skid_held_data_choice = head0;
      3'd1: out_skid_held_data_choice = head1;
      3'd2: out_skid_held_data_choice = head2;
      3'd3: out_skid_held_data_choice = head3;
      3'd4: out_skid_held_data_choice = head4;
      3'd5: out_skid_held_data_choice = head5;
      3'd6: out_skid_held_data_choice = head6;
      default: out_skid_held_data_choice = head7;
    endcase
  end

  assign out_skid_bad = out_skid_empty ? banked_bad : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? banked_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? (banked_repeats ? {8{out_skid_held_data_choice}} : banked_data) :
      out_skid_held_data;
  assign out_skid_place = out_skid_empty ? banked_place : out_skid_held_place;
  assign out_skid_enables = out_skid_empty ? banked_enables : out_skid_held_enables;
  assign out_skid_next_word = out_skid_empty ? banked_next_word : out_skid_held_next_word;
  assign out_skid_later = out_skid_empty ? banked_later : out_skid_held_later;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      write_waiting1_valid <= 1'b0;
      write_waiting2_valid <= 1'b0;
      piece <= 2'd0;
      leapt <= 1'b0;
      picked_valid <= 1'b0;
      next_start <= 15'd0;
      started_valid <= 1'b0;
      compared_valid <= 1'b0;
      sorted_skid_empty <= 1'b1;
      sorted_valid <= 1'b0;
      second_write <= 1'b0;
      moved_valid <= 1'b0;
      closing_skid_empty <= 1'b1;
      closing_valid <= 1'b0;
      repetition <= 6'd0;
      placed_valid <= 1'b0;
      spread_valid <= 1'b0;
      banked_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      write_waiting1_valid <= write_waiting1_valid ? !write_waiting1_ready :
          (block_planner_columns_last_column_known && !write_job_taken);
      write_waiting2_valid <= write_waiting2_valid ? !write_waiting2_ready : write_waiting1_valid;
      if (queued_valid && write_waiting2_valid && piece_ready) piece <= !piece_is_final ? (piece + 2'd1) : 2'd0;
      if (queued_valid && write_waiting2_valid && piece_ready) begin
        leapt <= !(queued_last && piece_is_final) && (leapt || queued_in_first_column);
      end
      if (piece_ready) picked_valid <= queued_valid && write_waiting2_valid;
      if (picked_valid && piece_ready) next_start <= !picked_last ? (piece_start + {11'd0, picked_count}) : 15'd0;
      if (piece_ready) started_valid <= picked_valid;
      if (piece_ready) compared_valid <= started_valid;
      sorted_skid_empty <= sorted_skid_ready || !sorted_skid_valid;
      if (sorted_skid_ready) sorted_valid <= sorted_skid_valid;
      if (sorted_valid && second_write_ready) second_write <= !second_write_is_final && !second_write;
      if (second_write_ready) moved_valid <= sorted_valid;
      closing_skid_empty <= closing_skid_ready || !closing_skid_valid;
      if (closing_skid_ready) closing_valid <= closing_skid_valid;
      if (closing_valid && repetition_ready) repetition <= !repetition_is_final ? (repetition + 6'd1) : 6'd0;
      if (repetition_ready) placed_valid <= closing_valid;
      if (repetition_ready) spread_valid <= placed_valid;
      if (repetition_ready) banked_valid <= spread_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!write_waiting1_valid) begin
      write_waiting1_bad <= block_planner_planned_bad;
      write_waiting1_filler_start <= block_planner_planned_filler_start;
      write_waiting1_filler <= block_planner_planned_filler;
      write_waiting1_stored <= block_planner_planned_stored;
      write_waiting1_filler_end <= block_planner_planned_filler_end;
      write_waiting1_top_lane <= block_planner_planned_top_lane;
      write_waiting1_first_start <= block_planner_columns_from_k0 ? block_planner_planned_k0 : 15'd0;
    end
    if (!write_waiting2_valid) begin
      write_waiting2_bad <= write_waiting1_bad;
      write_waiting2_filler_start <= write_waiting1_filler_start;
      write_waiting2_filler <= write_waiting1_filler;
      write_waiting2_stored <= write_waiting1_stored;
      write_waiting2_filler_end <= write_waiting1_filler_end;
      write_waiting2_top_lane <= write_waiting1_top_lane;
      write_waiting2_first_start <= write_waiting1_first_start;
    end
    if (piece_ready) begin
      picked_bad <= queued_bad || write_waiting2_bad;
      picked_filler_start <= write_waiting2_filler_start;
      picked_filler <= write_waiting2_filler;
      picked_stored <= write_waiting2_stored;
      picked_filler_end <= write_waiting2_filler_end;
      picked_last <= queued_last && piece_is_final;
      picked_first_start <= write_waiting2_first_start;
      case (piece)
        2'd0: picked_data <= queued_data[7:0];
        2'd1: picked_data <= queued_data[15:8];
        2'd2: picked_data <= queued_data[23:16];
        default: picked_data <= queued_data[31:24];
      endcase
      picked_leaps <= queued_in_first_column && !leapt;
      picked_count <= {1'b0, (write_waiting2_top_lane[2:0] | {3{piece != write_waiting2_top_lane[4:3]}})} + 4'd1;
    end
    if (piece_ready) begin
      started_bad <= picked_bad;
      started_filler_start <= picked_filler_start;
      started_filler <= picked_filler;
      started_stored <= picked_stored;
      started_filler_end <= picked_filler_end;
      started_last <= picked_last;
      started_data <= picked_data;
      started_start <= piece_start;
    end
    if (piece_ready) begin
      compared_bad <= started_bad;
      compared_stored <= started_stored;
      compared_last <= started_last;
      compared_data <= started_data;
      compared_start <= started_start;
      compared_early <= started_start < started_filler_start;
      compared_fillers_left <= {1'b0, started_filler_end} - {1'b0, started_start};
      compared_moved_start <= started_start - started_filler;
    end
    if (sorted_skid_empty) begin
      sorted_skid_held_bad <= compared_bad;
      sorted_skid_held_stored <= compared_stored;
      sorted_skid_held_last <= compared_last;
      sorted_skid_held_data <= compared_data;
      sorted_skid_held_start <= compared_start;
      sorted_skid_held_early <= compared_early;
      sorted_skid_held_moved_start <= compared_moved_start;
      sorted_skid_held_late_lanes <= sorted_skid_held_late_lanes_term;
      sorted_skid_held_twice <= compared_early && (compared_fillers_left[15] || (compared_fillers_left[15:3] == 13'd0));
    end
    if (sorted_skid_ready) begin
      sorted_bad <= sorted_skid_bad;
      sorted_stored <= sorted_skid_stored;
      sorted_last <= sorted_skid_last;
      sorted_data <= sorted_skid_data;
      sorted_start <= sorted_skid_start;
      sorted_early <= sorted_skid_early;
      sorted_moved_start <= sorted_skid_moved_start;
      sorted_late_lanes <= sorted_skid_late_lanes;
      sorted_twice <= sorted_skid_twice;
    end
    if (second_write_ready) begin
      moved_bad <= sorted_bad;
      moved_stored <= sorted_stored;
      moved_last <= sorted_last && second_write_is_final;
      moved_data <= sorted_data;
      moved_place <= (sorted_early && !second_write) ? sorted_start : sorted_moved_start;
      moved_enables <= sorted_late_lanes | {8{sorted_early && !second_write}};
    end
    if (closing_skid_empty) begin
      closing_skid_held_bad <= moved_bad;
      closing_skid_held_stored <= moved_stored;
      closing_skid_held_last <= moved_last;
      closing_skid_held_data <= moved_data;
      closing_skid_held_place <= moved_place;
      closing_skid_held_enables <= moved_enables;
      closing_skid_held_extra <= moved_last ? ((moved_stored[14:3] == 12'd0) ? 6'd63 : 6'd7) : 6'd0;
      closing_skid_held_last_head_bit <= closing_skid_held_last_head_bit_term;
    end
    if (closing_skid_ready) begin
      closing_bad <= closing_skid_bad;
      closing_stored <= closing_skid_stored;
      closing_last <= closing_skid_last;
      closing_data <= closing_skid_data;
      closing_place <= closing_skid_place;
      closing_enables <= closing_skid_enables;
      closing_extra <= closing_skid_extra;
      closing_last_head_bit <= closing_skid_last_head_bit;
    end
    if (closing_valid && repetition_ready) begin
      end_place <= repeats ? (end_place + 15'd1) : closing_stored;
      head_bit <= (repeats && (head_bit != closing_last_head_bit)) ? (head_bit + 3'd1) : 3'd0;
    end
    if (repetition_ready) begin
      placed_bad <= closing_bad;
      placed_last <= closing_last && repetition_is_final;
      placed_data <= closing_data;
      placed_place <= repeats ? end_place : closing_place;
      placed_enables <= repeats ? 8'd1 : closing_enables;
      placed_repeats <= repeats;
      placed_head_bit <= head_bit;
    end
    if (repetition_ready) begin
      spread_bad <= placed_bad;
      spread_last <= placed_last;
      spread_data <= placed_data;
      spread_place <= placed_place;
      spread_enables <= placed_enables;
      spread_repeats <= placed_repeats;
      spread_head_bit <= placed_head_bit;
      spread_next_word <= placed_place[14:3] + 12'd1;
      spread_later <= {1'b0, (placed_place[2:0] >= 3'd7), (placed_place[2:1] >= 2'd3), (placed_place[2:0] >= 3'd5),
          placed_place[2], !(!placed_place[2] && (placed_place[1:0] < 2'd3)), (placed_place[2:1] != 2'd0),
          (placed_place[2:0] != 3'd0)};
    end
    if (repetition_ready) begin
      banked_bad <= spread_bad;
      banked_last <= spread_last;
      banked_data <= rotated_data[15:8];
      banked_place <= spread_place;
      banked_enables <= rotated_enables[15:8];
      banked_repeats <= spread_repeats;
      banked_head_bit <= spread_head_bit;
      banked_next_word <= spread_next_word;
      banked_later <= spread_later;
      banked_in_first_word <= {((spread_later[7] ? spread_next_word : spread_place[14:3]) == 12'd0),
          ((spread_later[6] ? spread_next_word : spread_place[14:3]) == 12'd0),
          ((spread_later[5] ? spread_next_word : spread_place[14:3]) == 12'd0),
          ((spread_later[4] ? spread_next_word : spread_place[14:3]) == 12'd0),
          ((spread_later[3] ? spread_next_word : spread_place[14:3]) == 12'd0),
          ((spread_later[2] ? spread_next_word : spread_place[14:3]) == 12'd0),
          ((spread_later[1] ? spread_next_word : spread_place[14:3]) == 12'd0),
          ((spread_later[0] ? spread_next_word : spread_place[14:3]) == 12'd0)};
    end
    if (banked_valid && repetition_ready && banked_enables[0] && banked_in_first_word[0] && !banked_repeats) begin
      head0 <= banked_data[0];
    end
    if (banked_valid && repetition_ready && banked_enables[1] && banked_in_first_word[1] && !banked_repeats) begin
      head1 <= banked_data[1];
    end
    if (banked_valid && repetition_ready && banked_enables[2] && banked_in_first_word[2] && !banked_repeats) begin
      head2 <= banked_data[2];
    end
    if (banked_valid && repetition_ready && banked_enables[3] && banked_in_first_word[3] && !banked_repeats) begin
      head3 <= banked_data[3];
    end
    if (banked_valid && repetition_ready && banked_enables[4] && banked_in_first_word[4] && !banked_repeats) begin
      head4 <= banked_data[4];
    end
    if (banked_valid && repetition_ready && banked_enables[5] && banked_in_first_word[5] && !banked_repeats) begin
      head5 <= banked_data[5];
    end
    if (banked_valid && repetition_ready && banked_enables[6] && banked_in_first_word[6] && !banked_repeats) begin
      head6 <= banked_data[6];
    end
    if (banked_valid && repetition_ready && banked_enables[7] && banked_in_first_word[7] && !banked_repeats) begin
      head7 <= banked_data[7];
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= banked_bad;
      out_skid_held_last <= banked_last;
      out_skid_held_data <= banked_repeats ? {8{out_skid_held_data_choice}} : banked_data;
      out_skid_held_place <= banked_place;
      out_skid_held_enables <= banked_enables;
      out_skid_held_next_word <= banked_next_word;
      out_skid_held_later <= banked_later;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
      out_place <= out_skid_place;
      out_enables <= out_skid_enables;
      out_next_word <= out_skid_next_word;
      out_later <= out_skid_later;
    end
  end

  wire [15:0] unused_bits = {rotated_enables[7:0], rotated_data[7:0]};
endmodule

// Where each 8 bits are read.
// Described in NrBitSelector.java, NrRateMatcher.java, NrSchTransmitter.java.
module harqgen_nr_sch_tx_selection (
  input  wire        clk,
  input  wire        rst,
  // block_planner_planned_*
  input  wire [1:0]  block_planner_planned_mod,
  input  wire        block_planner_planned_bad,
  input  wire        block_planner_planned_final_block,
  input  wire [14:0] block_planner_planned_first,
  input  wire [14:0] block_planner_planned_step,
  input  wire [15:0] block_planner_planned_step_less_period,
  input  wire [15:0] block_planner_planned_round_less_period,
  input  wire [2:0]  block_planner_planned_last_part,
  input  wire [2:0]  block_planner_planned_last_symbol,
  input  wire [17:0] block_planner_planned_rounds,
  // block_planner_columns_*
  input  wire        block_planner_columns_last_column_known,
  // read_job_*
  input  wire        read_job_taken,
  output wire        read_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [1:0]  out_mod,
  output reg         out_bad,
  output reg         out_last,
  output reg         out_final_block,
  output reg  [2:0]  out_last_symbol,
  output reg  [2:0]  out_part,
  output reg         out_final_part,
  output reg  [14:0] out_place,
  output reg  [11:0] out_next_word,
  output reg  [7:0]  out_later
);

  reg         read_waiting1_valid;
  wire        read_waiting1_ready;
  reg  [1:0]  read_waiting1_mod;
  reg         read_waiting1_bad;
  reg         read_waiting1_final_block;
  reg  [14:0] read_waiting1_first;
  reg  [14:0] read_waiting1_step;
  reg  [15:0] read_waiting1_step_less_period;
  reg  [15:0] read_waiting1_round_less_period;
  reg  [2:0]  read_waiting1_last_part;
  reg  [2:0]  read_waiting1_last_symbol;
  reg  [17:0] read_waiting1_rounds;
  reg         read_waiting2_valid;
  wire        read_waiting2_ready;
  reg  [1:0]  read_waiting2_mod;
  reg         read_waiting2_bad;
  reg         read_waiting2_final_block;
  reg  [14:0] read_waiting2_first;
  reg  [14:0] read_waiting2_step;
  reg  [15:0] read_waiting2_step_less_period;
  reg  [15:0] read_waiting2_round_less_period;
  reg  [2:0]  read_waiting2_last_part;
  reg  [2:0]  read_waiting2_last_symbol;
  reg  [17:0] read_waiting2_rounds;
  reg         round_busy;
  reg         round_done;
  wire        round_ready;
  wire        round_moves;
  reg  [1:0]  round_job_mod;
  reg         round_job_bad;
  reg         round_job_final_block;
  reg  [14:0] round_job_step;
  reg  [15:0] round_job_step_less_period;
  reg  [15:0] round_job_round_less_period;
  reg  [2:0]  round_job_last_part;
  reg  [2:0]  round_job_last_symbol;
  reg  [14:0] round_base;
  reg  [17:0] round_left;
  wire [15:0] next_round_wrapped;
  reg         based_valid;
  wire        based_ready;
  reg  [1:0]  based_mod;
  reg         based_bad;
  reg         based_last;
  reg         based_final_block;
  reg  [14:0] based_step;
  reg  [15:0] based_step_less_period;
  reg  [2:0]  based_last_part;
  reg  [2:0]  based_last_symbol;
  reg  [14:0] based_base;
  reg  [2:0]  part;
  wire        part_is_final;
  wire        part_ready;
  reg         numbered_valid;
  reg  [1:0]  numbered_mod;
  reg         numbered_bad;
  reg         numbered_last;
  reg         numbered_final_block;
  reg  [14:0] numbered_step;
  reg  [15:0] numbered_step_less_period;
  reg  [2:0]  numbered_last_symbol;
  reg  [14:0] numbered_base;
  reg  [2:0]  numbered_part;
  reg         numbered_first_part;
  reg         numbered_final_part;
  reg  [14:0] place;
  wire [15:0] next_part_wrapped;
  reg         located_valid;
  reg  [1:0]  located_mod;
  reg         located_bad;
  reg         located_last;
  reg         located_final_block;
  reg  [2:0]  located_last_symbol;
  reg  [2:0]  located_part;
  reg         located_final_part;
  reg         spread_valid;
  reg  [1:0]  spread_mod;
  reg         spread_bad;
  reg         spread_last;
  reg         spread_final_block;
  reg  [2:0]  spread_last_symbol;
  reg  [2:0]  spread_part;
  reg         spread_final_part;
  reg  [14:0] spread_place;
  reg  [11:0] spread_next_word;
  reg  [7:0]  spread_later;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [1:0]  out_skid_held_mod;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg         out_skid_held_final_block;
  reg  [2:0]  out_skid_held_last_symbol;
  reg  [2:0]  out_skid_held_part;
  reg         out_skid_held_final_part;
  reg  [14:0] out_skid_held_place;
  reg  [11:0] out_skid_held_next_word;
  reg  [7:0]  out_skid_held_later;
  wire [1:0]  out_skid_mod;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire        out_skid_final_block;
  wire [2:0]  out_skid_last_symbol;
  wire [2:0]  out_skid_part;
  wire        out_skid_final_part;
  wire [14:0] out_skid_place;
  wire [11:0] out_skid_next_word;
  wire [7:0]  out_skid_later;

  assign read_job_ready = !read_waiting1_valid;
  assign read_waiting1_ready = !read_waiting2_valid;
  assign round_moves = round_ready || !round_busy;
  assign read_waiting2_ready = round_moves && round_done;
  assign next_round_wrapped = {1'b0, round_base} + round_job_round_less_period;
  assign round_ready = based_ready || !based_valid;
  assign part_is_final = part == based_last_part;
  assign based_ready = part_ready && part_is_final;
  assign next_part_wrapped = {1'b0, place} + numbered_step_less_period;
  assign part_ready = out_skid_empty;
  assign out_skid_valid = spread_valid || !out_skid_empty;
  assign out_skid_mod = out_skid_empty ? spread_mod : out_skid_held_mod;
  assign out_skid_bad = out_skid_empty ? spread_bad : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? spread_last : out_skid_held_last;
  assign out_skid_final_block = out_skid_empty ? spread_final_block : out_skid_held_final_block;
  assign out_skid_last_symbol = out_skid_empty ? spread_last_symbol : out_skid_held_last_symbol;
  assign out_skid_part = out_skid_empty ? spread_part : out_skid_held_part;
  assign out_skid_final_part = out_skid_empty ? spread_final_part : out_skid_held_final_part;
  assign out_skid_place = out_skid_empty ? spread_place : out_skid_held_place;
  assign out_skid_next_word = out_skid_empty ? spread_next_word : out_skid_held_next_word;
  assign out_skid_later = out_skid_empty ? spread_later : out_skid_held_later;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      read_waiting1_valid <= 1'b0;
      read_waiting2_valid <= 1'b0;
      round_busy <= 1'b0;
      round_done <= 1'b1;
      based_valid <= 1'b0;
      part <= 3'd0;
      numbered_valid <= 1'b0;
      located_valid <= 1'b0;
      spread_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      read_waiting1_valid <= read_waiting1_valid ? !read_waiting1_ready :
          (block_planner_columns_last_column_known && !read_job_taken);
      read_waiting2_valid <= read_waiting2_valid ? !read_waiting2_ready : read_waiting1_valid;
      if (round_moves) begin
        if (round_done) begin
          round_busy <= read_waiting2_valid;
          round_done <= !read_waiting2_valid || (read_waiting2_rounds[17:1] == 17'd0);
        end else begin
          round_done <= round_left == 18'd2;
        end
      end
      if (round_ready) based_valid <= round_busy;
      if (based_valid && part_ready) part <= !part_is_final ? (part + 3'd1) : 3'd0;
      if (part_ready) numbered_valid <= based_valid;
      if (part_ready) located_valid <= numbered_valid;
      if (part_ready) spread_valid <= located_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!read_waiting1_valid) begin
      read_waiting1_mod <= block_planner_planned_mod;
      read_waiting1_bad <= block_planner_planned_bad;
      read_waiting1_final_block <= block_planner_planned_final_block;
      read_waiting1_first <= block_planner_planned_first;
      read_waiting1_step <= block_planner_planned_step;
      read_waiting1_step_less_period <= block_planner_planned_step_less_period;
      read_waiting1_round_less_period <= block_planner_planned_round_less_period;
      read_waiting1_last_part <= block_planner_planned_last_part;
      read_waiting1_last_symbol <= block_planner_planned_last_symbol;
      read_waiting1_rounds <= block_planner_planned_rounds;
    end
    if (!read_waiting2_valid) begin
      read_waiting2_mod <= read_waiting1_mod;
      read_waiting2_bad <= read_waiting1_bad;
      read_waiting2_final_block <= read_waiting1_final_block;
      read_waiting2_first <= read_waiting1_first;
      read_waiting2_step <= read_waiting1_step;
      read_waiting2_step_less_period <= read_waiting1_step_less_period;
      read_waiting2_round_less_period <= read_waiting1_round_less_period;
      read_waiting2_last_part <= read_waiting1_last_part;
      read_waiting2_last_symbol <= read_waiting1_last_symbol;
      read_waiting2_rounds <= read_waiting1_rounds;
    end
    if (read_waiting2_ready) begin
      round_job_mod <= read_waiting2_mod;
      round_job_bad <= read_waiting2_bad;
      round_job_final_block <= read_waiting2_final_block;
      round_job_step <= read_waiting2_step;
      round_job_step_less_period <= read_waiting2_step_less_period;
      round_job_round_less_period <= read_waiting2_round_less_period;
      round_job_last_part <= read_waiting2_last_part;
      round_job_last_symbol <= read_waiting2_last_symbol;
    end
    if (round_moves) begin
      if (round_done) begin
        round_base <= read_waiting2_first;
        round_left <= read_waiting2_rounds;
      end else begin
        round_base <= next_round_wrapped[15] ? (round_base + 15'd8) : next_round_wrapped[14:0];
        round_left <= round_left - 18'd1;
      end
    end
    if (round_ready) begin
      based_mod <= round_job_mod;
      based_bad <= round_job_bad;
      based_last <= round_done;
      based_final_block <= round_job_final_block;
      based_step <= round_job_step;
      based_step_less_period <= round_job_step_less_period;
      based_last_part <= round_job_last_part;
      based_last_symbol <= round_job_last_symbol | {3{!round_done}};
      based_base <= round_base;
    end
    if (part_ready) begin
      numbered_mod <= based_mod;
      numbered_bad <= based_bad;
      numbered_last <= based_last && part_is_final;
      numbered_final_block <= based_final_block;
      numbered_step <= based_step;
      numbered_step_less_period <= based_step_less_period;
      numbered_last_symbol <= based_last_symbol;
      numbered_base <= based_base;
      numbered_part <= part;
      numbered_first_part <= part == 3'd0;
      numbered_final_part <= part == based_last_part;
    end
    if (numbered_valid && part_ready) begin
      place <= numbered_first_part ? numbered_base : next_part_wrapped[15] ? (place + numbered_step) :
          next_part_wrapped[14:0];
    end
    if (part_ready) begin
      located_mod <= numbered_mod;
      located_bad <= numbered_bad;
      located_last <= numbered_last;
      located_final_block <= numbered_final_block;
      located_last_symbol <= numbered_last_symbol;
      located_part <= numbered_part;
      located_final_part <= numbered_final_part;
    end
    if (part_ready) begin
      spread_mod <= located_mod;
      spread_bad <= located_bad;
      spread_last <= located_last;
      spread_final_block <= located_final_block;
      spread_last_symbol <= located_last_symbol;
      spread_part <= located_part;
      spread_final_part <= located_final_part;
      spread_place <= place;
      spread_next_word <= place[14:3] + 12'd1;
      spread_later <= {1'b0, (place[2:0] >= 3'd7), (place[2:1] >= 2'd3), (place[2:0] >= 3'd5), place[2],
          !(!place[2] && (place[1:0] < 2'd3)), (place[2:1] != 2'd0), (place[2:0] != 3'd0)};
    end
    if (out_skid_empty) begin
      out_skid_held_mod <= spread_mod;
      out_skid_held_bad <= spread_bad;
      out_skid_held_last <= spread_last;
      out_skid_held_final_block <= spread_final_block;
      out_skid_held_last_symbol <= spread_last_symbol;
      out_skid_held_part <= spread_part;
      out_skid_held_final_part <= spread_final_part;
      out_skid_held_place <= spread_place;
      out_skid_held_next_word <= spread_next_word;
      out_skid_held_later <= spread_later;
    end
    if (out_skid_ready) begin
      out_mod <= out_skid_mod;
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_final_block <= out_skid_final_block;
      out_last_symbol <= out_skid_last_symbol;
      out_part <= out_skid_part;
      out_final_part <= out_skid_final_part;
      out_place <= out_skid_place;
      out_next_word <= out_skid_next_word;
      out_later <= out_skid_later;
    end
  end
endmodule

// The Gold sequence, which runs on across the code blocks.
// Described in NrSchTransmitter.java, GoldScrambler.java.
module harqgen_nr_sch_tx_scrambler (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire [1:0]  cfg_mod,
  input  wire        cfg_scramble,
  input  wire [30:0] cfg_c_init,
  // planner_plan_*
  input  wire        planner_plan_bad_known,
  // scrambling_frame_*
  input  wire        scrambling_frame_taken,
  output wire        scrambling_frame_ready,
  // joined_*
  input  wire        joined_valid,
  output wire        joined_ready,
  input  wire        joined_bad,
  input  wire        joined_last,
  input  wire [7:0]  joined_data,
  input  wire [3:0]  joined_count,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
  output reg         out_last,
  output reg  [7:0]  out_data,
  output reg  [3:0]  out_count
);

  reg         seed_waiting1_valid;
  wire        seed_waiting1_ready;
  reg  [1:0]  seed_waiting1_mod;
  reg         seed_waiting1_scramble;
  reg  [30:0] seed_waiting1_c_init;
  reg         seed_waiting2_valid;
  wire        seed_waiting2_ready;
  reg  [1:0]  seed_waiting2_mod;
  reg         seed_waiting2_scramble;
  reg  [30:0] seed_waiting2_c_init;
  reg         seed_waiting3_valid;
  wire        seed_waiting3_ready;
  reg  [1:0]  seed_waiting3_mod;
  reg         seed_waiting3_scramble;
  reg  [30:0] seed_waiting3_c_init;
  reg         gold_loaded;
  reg  [1:0]  gold_job_mod;
  wire        gold_sequenced_ready;
  reg  [61:0] gold_gold;
  wire [61:0] gold_gold_term;
  wire [61:0] gold_gold_term_2;
  wire [61:0] gold_gold_term_3;
  reg  [7:0]  out_data_choice;

  assign scrambling_frame_ready = !seed_waiting1_valid;
  assign seed_waiting1_ready = !seed_waiting2_valid;
  assign seed_waiting2_ready = !seed_waiting3_valid;
  assign seed_waiting3_ready = !gold_loaded;
  assign joined_ready = gold_sequenced_ready && gold_loaded;
  assign gold_gold_term = {(^{seed_waiting3_c_init[25:23], seed_waiting3_c_init[17:7], seed_waiting3_c_init[5],
      seed_waiting3_c_init[3:2], seed_waiting3_c_init[0]}),
      (^{seed_waiting3_c_init[30], seed_waiting3_c_init[24:22], seed_waiting3_c_init[16:6], seed_waiting3_c_init[4],
      seed_waiting3_c_init[0]}), (^{seed_waiting3_c_init[30:29], seed_waiting3_c_init[23:21],
      seed_waiting3_c_init[15:5], seed_waiting3_c_init[3:0]}),
      (^{seed_waiting3_c_init[30:28], seed_waiting3_c_init[22:20], seed_waiting3_c_init[14:4]}),
      (^{seed_waiting3_c_init[29:27], seed_waiting3_c_init[21:19], seed_waiting3_c_init[13:3]}),
      (^{seed_waiting3_c_init[28:26], seed_waiting3_c_init[20:18], seed_waiting3_c_init[12:2]}),
      (^{seed_waiting3_c_init[27:25], seed_waiting3_c_init[19:17], seed_waiting3_c_init[11:1]}),
      (^{seed_waiting3_c_init[26:24], seed_waiting3_c_init[18:16], seed_waiting3_c_init[10:0]}),
      (^{seed_waiting3_c_init[30], seed_waiting3_c_init[25:23], seed_waiting3_c_init[17:15],
      seed_waiting3_c_init[9:3]}), (^{seed_waiting3_c_init[29], seed_waiting3_c_init[24:22],
      seed_waiting3_c_init[16:14], seed_waiting3_c_init[8:2]}),
      (^{seed_waiting3_c_init[28], seed_waiting3_c_init[23:21], seed_waiting3_c_init[15:13],
      seed_waiting3_c_init[7:1]}), (^{seed_waiting3_c_init[27], seed_waiting3_c_init[22:20],
      seed_waiting3_c_init[14:12], seed_waiting3_c_init[6:0]}),
      (^{seed_waiting3_c_init[30], seed_waiting3_c_init[26], seed_waiting3_c_init[21:19], seed_waiting3_c_init[13:11],
      seed_waiting3_c_init[5:3]}), (^{seed_waiting3_c_init[29], seed_waiting3_c_init[25], seed_waiting3_c_init[20:18],
      seed_waiting3_c_init[12:10], seed_waiting3_c_init[4:2]}),
      (^{seed_waiting3_c_init[28], seed_waiting3_c_init[24], seed_waiting3_c_init[19:17], seed_waiting3_c_init[11:9],
      seed_waiting3_c_init[3:1]}), (^{seed_waiting3_c_init[27], seed_waiting3_c_init[23], seed_waiting3_c_init[18:16],
      seed_waiting3_c_init[10:8], seed_waiting3_c_init[2:0]}),
      (^{seed_waiting3_c_init[30], seed_waiting3_c_init[26], seed_waiting3_c_init[22], seed_waiting3_c_init[17:15],
      seed_waiting3_c_init[9:7], seed_waiting3_c_init[2]}),
      (^{seed_waiting3_c_init[29], seed_waiting3_c_init[25], seed_waiting3_c_init[21], seed_waiting3_c_init[16:14],
      seed_waiting3_c_init[8:6], seed_waiting3_c_init[1]}),
      (^{seed_waiting3_c_init[28], seed_waiting3_c_init[24], seed_waiting3_c_init[20], seed_waiting3_c_init[15:13],
      seed_waiting3_c_init[7:5], seed_waiting3_c_init[0]}),
      (^{seed_waiting3_c_init[30], seed_waiting3_c_init[27], seed_waiting3_c_init[23], seed_waiting3_c_init[19],
      seed_waiting3_c_init[14:12], seed_waiting3_c_init[6:4], seed_waiting3_c_init[2:0]}),
      (^{seed_waiting3_c_init[30:29], seed_waiting3_c_init[26], seed_waiting3_c_init[22], seed_waiting3_c_init[18],
      seed_waiting3_c_init[13:11], seed_waiting3_c_init[5:2]}),
      (^{seed_waiting3_c_init[29:28], seed_waiting3_c_init[25], seed_waiting3_c_init[21], seed_waiting3_c_init[17],
      seed_waiting3_c_init[12:10], seed_waiting3_c_init[4:1]}),
      (^{seed_waiting3_c_init[28:27], seed_waiting3_c_init[24], seed_waiting3_c_init[20], seed_waiting3_c_init[16],
      seed_waiting3_c_init[11:9], seed_waiting3_c_init[3:0]}),
      (^{seed_waiting3_c_init[30], seed_waiting3_c_init[27:26], seed_waiting3_c_init[23], seed_waiting3_c_init[19],
      seed_waiting3_c_init[15], seed_waiting3_c_init[10:8]}),
      (^{seed_waiting3_c_init[29], seed_waiting3_c_init[26:25], seed_waiting3_c_init[22], seed_waiting3_c_init[18],
      seed_waiting3_c_init[14], seed_waiting3_c_init[9:7]}),
      (^{seed_waiting3_c_init[28], seed_waiting3_c_init[25:24], seed_waiting3_c_init[21], seed_waiting3_c_init[17],
      seed_waiting3_c_init[13], seed_waiting3_c_init[8:6]}),
      (^{seed_waiting3_c_init[27], seed_waiting3_c_init[24:23], seed_waiting3_c_init[20], seed_waiting3_c_init[16],
      seed_waiting3_c_init[12], seed_waiting3_c_init[7:5]}),
      (^{seed_waiting3_c_init[26], seed_waiting3_c_init[23:22], seed_waiting3_c_init[19], seed_waiting3_c_init[15],
      seed_waiting3_c_init[11], seed_waiting3_c_init[6:4]}),
      (^{seed_waiting3_c_init[25], seed_waiting3_c_init[22:21], seed_waiting3_c_init[18], seed_waiting3_c_init[14],
      seed_waiting3_c_init[10], seed_waiting3_c_init[5:3]}),
      (^{seed_waiting3_c_init[24], seed_waiting3_c_init[21:20], seed_waiting3_c_init[17], seed_waiting3_c_init[13],
      seed_waiting3_c_init[9], seed_waiting3_c_init[4:2]}),
      (^{seed_waiting3_c_init[23], seed_waiting3_c_init[20:19], seed_waiting3_c_init[16], seed_waiting3_c_init[12],
      seed_waiting3_c_init[8], seed_waiting3_c_init[3:1]}), 31'h5e485840};
  assign gold_gold_term_2 = {(^gold_gold[39:36]), (^gold_gold[38:35]), (^gold_gold[37:34]), (^gold_gold[36:33]),
      (^gold_gold[35:32]), (^gold_gold[34:31]), gold_gold[61:37], (^{gold_gold[8], gold_gold[5]}),
      (^{gold_gold[7], gold_gold[4]}), (^{gold_gold[6], gold_gold[3]}), (^{gold_gold[5], gold_gold[2]}),
      (^{gold_gold[4], gold_gold[1]}), (^{gold_gold[3], gold_gold[0]}), gold_gold[30:6]};
  assign gold_gold_term_3 = {(^gold_gold[41:38]), (^gold_gold[40:37]), (^gold_gold[39:36]), (^gold_gold[38:35]),
      (^gold_gold[37:34]), (^gold_gold[36:33]), (^gold_gold[35:32]), (^gold_gold[34:31]), gold_gold[61:39],
      (^{gold_gold[10], gold_gold[7]}), (^{gold_gold[9], gold_gold[6]}), (^{gold_gold[8], gold_gold[5]}),
      (^{gold_gold[7], gold_gold[4]}), (^{gold_gold[6], gold_gold[3]}), (^{gold_gold[5], gold_gold[2]}),
      (^{gold_gold[4], gold_gold[1]}), (^{gold_gold[3], gold_gold[0]}), gold_gold[30:8]};
  assign gold_sequenced_ready = out_ready || !out_valid;

  always @(*) begin
    case (gold_job_mod)
      2'd0: out_data_choice = 8'd3;
      2'd1: out_data_choice = 8'd15;
      2'd2: out_data_choice = 8'd63;
      default: out_data_choice = 8'd255;
    endcase
  end

  always @(posedge clk) begin
    if (rst) begin
      seed_waiting1_valid <= 1'b0;
      seed_waiting2_valid <= 1'b0;
      seed_waiting3_valid <= 1'b0;
      gold_loaded <= 1'b0;
      out_valid <= 1'b0;
    end else begin
      seed_waiting1_valid <= seed_waiting1_valid ? !seed_waiting1_ready :
          (planner_plan_bad_known && !scrambling_frame_taken);
      seed_waiting2_valid <= seed_waiting2_valid ? !seed_waiting2_ready : seed_waiting1_valid;
      seed_waiting3_valid <= seed_waiting3_valid ? !seed_waiting3_ready : seed_waiting2_valid;
      gold_loaded <= gold_loaded ? !(joined_valid && gold_loaded && gold_sequenced_ready && joined_last) :
          seed_waiting3_valid;
      if (gold_sequenced_ready) out_valid <= joined_valid && gold_loaded;
    end
  end

  always @(posedge clk) begin
    if (!seed_waiting1_valid) begin
      seed_waiting1_mod <= cfg_mod;
      seed_waiting1_scramble <= cfg_scramble;
      seed_waiting1_c_init <= cfg_c_init;
    end
    if (!seed_waiting2_valid) begin
      seed_waiting2_mod <= seed_waiting1_mod;
      seed_waiting2_scramble <= seed_waiting1_scramble;
      seed_waiting2_c_init <= seed_waiting1_c_init;
    end
    if (!seed_waiting3_valid) begin
      seed_waiting3_mod <= seed_waiting2_mod;
      seed_waiting3_scramble <= seed_waiting2_scramble;
      seed_waiting3_c_init <= seed_waiting2_c_init;
    end
    if (!gold_loaded) gold_job_mod <= seed_waiting3_mod;
    if (!gold_loaded) begin
      gold_gold <= seed_waiting3_scramble ? gold_gold_term : 62'h0;
    end else if (joined_valid && gold_loaded && gold_sequenced_ready) begin
      case (gold_job_mod)
        2'd0: gold_gold <= {(^gold_gold[35:32]), (^gold_gold[34:31]), gold_gold[61:33], (^{gold_gold[4], gold_gold[1]}),
            (^{gold_gold[3], gold_gold[0]}), gold_gold[30:2]};
        2'd1: gold_gold <= {(^gold_gold[37:34]), (^gold_gold[36:33]), (^gold_gold[35:32]), (^gold_gold[34:31]),
            gold_gold[61:35], (^{gold_gold[6], gold_gold[3]}), (^{gold_gold[5], gold_gold[2]}),
            (^{gold_gold[4], gold_gold[1]}), (^{gold_gold[3], gold_gold[0]}), gold_gold[30:4]};
        2'd2: gold_gold <= gold_gold_term_2;
        default: gold_gold <= gold_gold_term_3;
      endcase
    end
    if (gold_sequenced_ready) begin
      out_bad <= joined_bad;
      out_last <= joined_last;
      out_data <= joined_data ^ ((gold_gold[7:0] ^ gold_gold[38:31]) & out_data_choice);
      out_count <= joined_count;
    end
  end
endmodule

// verilator lint_restore
