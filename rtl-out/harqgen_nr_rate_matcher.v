// Module harqgen_nr_rate_matcher: 5G NR LDPC rate matching and bit interleaving
//
// Generated; do not edit. To make it again:
//   harqgen generate nr-rate-matcher -o .
//
// 5G NR's LDPC rate matching: bit selection from the circular buffer, and the bit interleaver. in is the code word
// without its first 2 Zc bits, 66 Zc bits for base graph 1 and 50 Zc for graph 2. Filler bits are sent in as any
// value, and are skipped. One frame loads while the one before it drains. A frame is refused if ncb or the fillers
// reach beyond the code word, the first ncb places are all NULL, or length is not whole symbols. bpsk=1 adds one
// bit a symbol, as for pi/2-BPSK, and max-length allows an E above 131,071. The results match Maunder's
// ldpc-3gpp-matlab.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter   meaning
//   max-zc      The largest lifting size: 2 to 384. Default: 384.
//   max-length  The largest length: 8 to 2097151. Default: 131071.
//   bpsk        1 adds bpsk, one bit a symbol, to mod: 0, 1. Default: 0.
//
// Settings
//   setting       default                                       meaning
//   bg            required                                      The base graph: 1, 2.
//   zc            required                                      The lifting size: 2, 3, 4, 5, 6, 7, 8, 9, 10, 11,
//                                                               12, 13, 14, 15, 16, 18, 20, 22, 24, 26, 28, 30,
//                                                               32, 36, 40, 44, 48, 52, 56, 60, 64, 72, 80, 88,
//                                                               96, 104, 112, 120, 128, 144, 160, 176, 192, 208,
//                                                               224, 240, 256, 288, 320, 352, 384.
//   ncb           all                                           The places of the circular buffer that are used: 1
//                                                               to 25344.
//   mod           qpsk                                          The modulation: qpsk, 16qam, 64qam, 256qam.
//   rv            0                                             The redundancy version: 0 to 3.
//   length        required                                      E, the bits to send: 1 to 131071.
//   filler-start  so that the fillers end the information bits  The first NULL bit's position in the code word: 0
//                                                               to 25344.
//   filler        0                                             The number of NULL bits: 0 to 25344.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         80    see the bit layout; other bits are ignored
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
//   port              bits     holds
//   s_axis_cfg_tdata  [0]      bg: 0=1, 1=2
//   s_axis_cfg_tdata  [9:1]    zc: 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 24, 26, 28, 30,
//                              32, 36, 40, 44, 48, 52, 56, 60, 64, 72, 80, 88, 96, 104, 112, 120, 128, 144, 160,
//                              176, 192, 208, 224, 240, 256, 288, 320, 352, 384
//   s_axis_cfg_tdata  [24:10]  ncb: 1 to 25344
//   s_axis_cfg_tdata  [26:25]  mod: 0=qpsk, 1=16qam, 2=64qam, 3=256qam
//   s_axis_cfg_tdata  [28:27]  rv: 0 to 3
//   s_axis_cfg_tdata  [45:29]  length: 1 to 131071
//   s_axis_cfg_tdata  [60:46]  filler-start: 0 to 25344
//   s_axis_cfg_tdata  [75:61]  filler: 0 to 25344
//   s_axis_tdata      [7:0]    in: 8 bits, the earliest lowest
//   m_axis_tdata      [7:0]    out: one symbol, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [4:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each input beat plus 70, or for each symbol plus 8, whichever are more; at least 90. This
//            is for equal frames back to back, with no gaps or stalls.
//   latency  a clock for each input beat plus 130. This is from the first input beat to the first output beat, in
//            an idle core that is offered settings and data together, with no gaps. Back to back, a frame also
//            waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in NrRateMatcher.java, NrRateMatcherCore.java, Variant.java, Modulations.java.
module harqgen_nr_rate_matcher (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [79:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [4:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg         cfg_bg;
  reg  [8:0]  cfg_zc;
  reg  [14:0] cfg_ncb;
  reg  [1:0]  cfg_mod;
  reg  [1:0]  cfg_rv;
  reg  [16:0] cfg_length;
  reg  [14:0] cfg_filler_start;
  reg  [14:0] cfg_filler;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [7:0]  in_held_data;
  reg         in_held_last;
  wire [7:0]  in_data;
  wire        in_last;
  reg         size_illegal_known;
  reg         size_illegal;
  reg         size_bits_known;
  reg  [14:0] size_bits;
  reg         size_filler_end_known;
  reg  [15:0] size_filler_end;
  reg         size_stored_past_known;
  reg  [15:0] size_stored_past;
  reg         size_stored_inside_known;
  reg         size_stored_inside;
  reg         size_stored_known;
  reg  [14:0] size_stored;
  reg         size_beyond_known;
  reg         size_beyond;
  reg  [1:0]  length_mod3_low_low;
  reg  [1:0]  length_mod3_low_high;
  reg  [1:0]  length_mod3_low;
  reg  [1:0]  length_mod3_high_low;
  reg  [1:0]  length_mod3_high_high;
  reg  [1:0]  length_mod3_high;
  reg  [1:0]  length_mod3;
  reg         size_bad_known;
  reg         size_bad;
  wire        size_ready;
  reg         job_valid;
  wire        job_ready;
  reg         job_bg;
  reg  [8:0]  job_zc;
  reg  [14:0] job_ncb;
  reg  [1:0]  job_mod;
  reg  [1:0]  job_rv;
  reg  [16:0] job_length;
  reg  [14:0] job_filler_start;
  reg  [14:0] job_filler;
  reg         job_bad;
  reg  [14:0] job_size;
  reg  [14:0] job_stored;
  reg  [14:0] job_filler_end;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  wire        packing_out_valid;
  wire        packing_out_ready;
  wire [7:0]  packing_out_data;
  wire        packing_out_last;
  wire        packing_out_bad;
  wire [14:0] packing_out_place;
  wire [7:0]  packing_out_enables;
  wire [11:0] packing_out_next_word;
  wire [7:0]  packing_out_later;
  wire        selection_out_valid;
  wire        selection_out_ready;
  wire [1:0]  selection_out_mod;
  wire        selection_out_bad;
  wire [2:0]  selection_out_last_symbol;
  wire        selection_out_last;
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
  reg  [2:0]  buffer_out_last_symbol;
  reg         buffer_out_last;
  reg  [2:0]  buffer_out_part;
  reg         buffer_out_final_part;
  reg  [14:0] buffer_out_place;
  reg         fetched_valid;
  reg  [1:0]  fetched_mod;
  reg         fetched_bad;
  reg  [2:0]  fetched_last_symbol;
  reg         fetched_last;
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
  reg  [2:0]  part_skid_held_last_symbol;
  reg         part_skid_held_last;
  reg  [2:0]  part_skid_held_part;
  reg         part_skid_held_final_part;
  reg  [7:0]  part_skid_held_data;
  wire [1:0]  part_skid_mod;
  wire        part_skid_bad;
  wire [2:0]  part_skid_last_symbol;
  wire        part_skid_last;
  wire [2:0]  part_skid_part;
  wire        part_skid_final_part;
  wire [7:0]  part_skid_data;
  reg         part_valid;
  wire        part_ready;
  reg  [1:0]  part_mod;
  reg         part_bad;
  reg  [2:0]  part_last_symbol;
  reg         part_last;
  reg  [2:0]  part_part;
  reg         part_final_part;
  reg  [7:0]  part_data;
  reg         round_valid;
  wire        round_ready;
  reg  [1:0]  round_mod;
  reg         round_bad;
  reg  [2:0]  round_last_symbol;
  reg         round_last;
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
  reg  [2:0]  matrix_last_symbol;
  reg         matrix_last;
  reg  [63:0] matrix_data;
  reg  [3:0]  matrix_count;
  reg  [2:0]  beat;
  wire        beat_is_final;
  wire        beat_ready;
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
  wire        cfg_illegal_term;
  wire        cfg_illegal_term_2;
  wire        cfg_illegal_term_3;
  reg         size_bad_choice;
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
  reg         out_skid_held_data_choice;
  reg         out_skid_held_data_choice_2;
  reg         out_skid_held_data_choice_3;
  reg         out_skid_held_data_choice_4;
  reg         out_skid_held_data_choice_5;
  reg         out_skid_held_data_choice_6;
  reg         out_skid_held_data_choice_7;
  reg         out_skid_held_data_choice_8;
  wire [7:0]  out_skid_held_data_term;

  harqgen_nr_rate_matcher_packing packing (
    .clk              (clk),
    .rst              (rst),
    .in_valid         (in_valid),
    .in_ready         (in_ready),
    .in_data          (in_data),
    .in_last          (in_last),
    .job_valid        (job_valid),
    .job_filler_start (job_filler_start),
    .job_filler       (job_filler),
    .job_bad          (job_bad),
    .job_size         (job_size),
    .job_stored       (job_stored),
    .job_filler_end   (job_filler_end),
    .write_job_taken  (write_job_taken),
    .write_job_ready  (write_job_ready),
    .out_valid        (packing_out_valid),
    .out_ready        (packing_out_ready),
    .out_data         (packing_out_data),
    .out_last         (packing_out_last),
    .out_bad          (packing_out_bad),
    .out_place        (packing_out_place),
    .out_enables      (packing_out_enables),
    .out_next_word    (packing_out_next_word),
    .out_later        (packing_out_later)
  );

  harqgen_nr_rate_matcher_selection selection (
    .clk              (clk),
    .rst              (rst),
    .job_valid        (job_valid),
    .job_bg           (job_bg),
    .job_zc           (job_zc),
    .job_ncb          (job_ncb),
    .job_mod          (job_mod),
    .job_rv           (job_rv),
    .job_length       (job_length),
    .job_filler_start (job_filler_start),
    .job_filler       (job_filler),
    .job_bad          (job_bad),
    .job_size         (job_size),
    .job_stored       (job_stored),
    .read_job_taken   (read_job_taken),
    .read_job_ready   (read_job_ready),
    .out_valid        (selection_out_valid),
    .out_ready        (selection_out_ready),
    .out_mod          (selection_out_mod),
    .out_bad          (selection_out_bad),
    .out_last_symbol  (selection_out_last_symbol),
    .out_last         (selection_out_last),
    .out_part         (selection_out_part),
    .out_final_part   (selection_out_final_part),
    .out_place        (selection_out_place),
    .out_next_word    (selection_out_next_word),
    .out_later        (selection_out_later)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal_term = ((cfg_zc[8:1] != 8'd0) && ((cfg_zc[8:4] == 5'd0) || (cfg_zc == 9'd16))) ||
      (cfg_zc == 9'd18) || (cfg_zc == 9'd20) || (cfg_zc == 9'd22) || (cfg_zc == 9'd24) || (cfg_zc == 9'd26) ||
      (cfg_zc == 9'd28) || (cfg_zc == 9'd30) || (cfg_zc == 9'd32) || (cfg_zc == 9'd36) || (cfg_zc == 9'd40);
  assign cfg_illegal_term_2 = cfg_illegal_term || (cfg_zc == 9'd44) || (cfg_zc == 9'd48) || (cfg_zc == 9'd52) ||
      (cfg_zc == 9'd56) || (cfg_zc == 9'd60) || (cfg_zc == 9'd64) || (cfg_zc == 9'd72) || (cfg_zc == 9'd80) ||
      (cfg_zc == 9'd88) || (cfg_zc == 9'd96) || (cfg_zc == 9'd104) || (cfg_zc == 9'd112) || (cfg_zc == 9'd120);
  assign cfg_illegal_term_3 = cfg_illegal_term_2 || (cfg_zc == 9'd128) || (cfg_zc == 9'd144) || (cfg_zc == 9'd160) ||
      (cfg_zc == 9'd176) || (cfg_zc == 9'd192) || (cfg_zc == 9'd208) || (cfg_zc == 9'd224) || (cfg_zc == 9'd240) ||
      (cfg_zc == 9'd256) || (cfg_zc == 9'd288) || (cfg_zc == 9'd320) || (cfg_zc == 9'd352) || (cfg_zc == 9'd384);
  assign cfg_illegal = !(cfg_illegal_term_3 && (cfg_ncb != 15'd0) &&
      ((cfg_ncb[14:8] < 7'd99) || (cfg_ncb == 15'd25344)) && (cfg_length != 17'd0) &&
      ((cfg_filler_start[14:8] < 7'd99) || (cfg_filler_start == 15'd25344)) &&
      ((cfg_filler[14:8] < 7'd99) || (cfg_filler == 15'd25344)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;

  always @(*) begin
    case (cfg_length[4:1])
      4'd1: length_mod3_low_low = 2'd1;
      4'd2: length_mod3_low_low = 2'd2;
      4'd4: length_mod3_low_low = 2'd1;
      4'd5: length_mod3_low_low = 2'd2;
      4'd7: length_mod3_low_low = 2'd1;
      4'd8: length_mod3_low_low = 2'd2;
      4'd10: length_mod3_low_low = 2'd1;
      4'd11: length_mod3_low_low = 2'd2;
      4'd13: length_mod3_low_low = 2'd1;
      4'd14: length_mod3_low_low = 2'd2;
      default: length_mod3_low_low = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_length[8:5])
      4'd1: length_mod3_low_high = 2'd1;
      4'd2: length_mod3_low_high = 2'd2;
      4'd4: length_mod3_low_high = 2'd1;
      4'd5: length_mod3_low_high = 2'd2;
      4'd7: length_mod3_low_high = 2'd1;
      4'd8: length_mod3_low_high = 2'd2;
      4'd10: length_mod3_low_high = 2'd1;
      4'd11: length_mod3_low_high = 2'd2;
      4'd13: length_mod3_low_high = 2'd1;
      4'd14: length_mod3_low_high = 2'd2;
      default: length_mod3_low_high = 2'd0;
    endcase
  end

  always @(*) begin
    case ({length_mod3_low_high, length_mod3_low_low})
      4'd1: length_mod3_low = 2'd1;
      4'd2: length_mod3_low = 2'd2;
      4'd4: length_mod3_low = 2'd1;
      4'd5: length_mod3_low = 2'd2;
      4'd7: length_mod3_low = 2'd1;
      4'd8: length_mod3_low = 2'd2;
      4'd10: length_mod3_low = 2'd1;
      4'd11: length_mod3_low = 2'd2;
      4'd13: length_mod3_low = 2'd1;
      4'd14: length_mod3_low = 2'd2;
      default: length_mod3_low = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_length[12:9])
      4'd1: length_mod3_high_low = 2'd1;
      4'd2: length_mod3_high_low = 2'd2;
      4'd4: length_mod3_high_low = 2'd1;
      4'd5: length_mod3_high_low = 2'd2;
      4'd7: length_mod3_high_low = 2'd1;
      4'd8: length_mod3_high_low = 2'd2;
      4'd10: length_mod3_high_low = 2'd1;
      4'd11: length_mod3_high_low = 2'd2;
      4'd13: length_mod3_high_low = 2'd1;
      4'd14: length_mod3_high_low = 2'd2;
      default: length_mod3_high_low = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_length[16:13])
      4'd1: length_mod3_high_high = 2'd1;
      4'd2: length_mod3_high_high = 2'd2;
      4'd4: length_mod3_high_high = 2'd1;
      4'd5: length_mod3_high_high = 2'd2;
      4'd7: length_mod3_high_high = 2'd1;
      4'd8: length_mod3_high_high = 2'd2;
      4'd10: length_mod3_high_high = 2'd1;
      4'd11: length_mod3_high_high = 2'd2;
      4'd13: length_mod3_high_high = 2'd1;
      4'd14: length_mod3_high_high = 2'd2;
      default: length_mod3_high_high = 2'd0;
    endcase
  end

  always @(*) begin
    case ({length_mod3_high_high, length_mod3_high_low})
      4'd1: length_mod3_high = 2'd1;
      4'd2: length_mod3_high = 2'd2;
      4'd4: length_mod3_high = 2'd1;
      4'd5: length_mod3_high = 2'd2;
      4'd7: length_mod3_high = 2'd1;
      4'd8: length_mod3_high = 2'd2;
      4'd10: length_mod3_high = 2'd1;
      4'd11: length_mod3_high = 2'd2;
      4'd13: length_mod3_high = 2'd1;
      4'd14: length_mod3_high = 2'd2;
      default: length_mod3_high = 2'd0;
    endcase
  end

  always @(*) begin
    case ({length_mod3_high, length_mod3_low})
      4'd1: length_mod3 = 2'd1;
      4'd2: length_mod3 = 2'd2;
      4'd4: length_mod3 = 2'd1;
      4'd5: length_mod3 = 2'd2;
      4'd7: length_mod3 = 2'd1;
      4'd8: length_mod3 = 2'd2;
      4'd10: length_mod3 = 2'd1;
      4'd11: length_mod3 = 2'd2;
      4'd13: length_mod3 = 2'd1;
      4'd14: length_mod3 = 2'd2;
      default: length_mod3 = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_mod)
      2'd0: size_bad_choice = cfg_length[0];
      2'd1: size_bad_choice = cfg_length[1:0] != 2'd0;
      2'd2: size_bad_choice = cfg_length[0] || (length_mod3 != 2'd0);
      default: size_bad_choice = cfg_length[2:0] != 3'd0;
    endcase
  end

  assign cfg_ready = size_bad_known && size_ready;
  assign size_ready = !job_valid;
  assign job_ready = (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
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
  assign part_skid_last_symbol = part_skid_empty ? fetched_last_symbol : part_skid_held_last_symbol;
  assign part_skid_last = part_skid_empty ? fetched_last : part_skid_held_last;
  assign part_skid_part = part_skid_empty ? fetched_part : part_skid_held_part;
  assign part_skid_final_part = part_skid_empty ? fetched_final_part : part_skid_held_final_part;
  assign part_skid_data = part_skid_empty ? turned[7:0] : part_skid_held_data;
  assign part_skid_ready = part_ready || !part_valid;
  assign part_ready = round_ready || !round_valid;
  assign round_ready = matrix_ready || !matrix_valid;
  assign beat_is_final = beat == matrix_last_symbol;
  assign matrix_ready = beat_ready && beat_is_final;
  assign beat_ready = out_skid_empty;
  assign out_skid_valid = matrix_valid || !out_skid_empty;

  always @(*) begin
    case (beat)
      3'd0: out_skid_held_data_choice = matrix_data[0];
      3'd1: out_skid_held_data_choice = matrix_data[1];
      3'd2: out_skid_held_data_choice = matrix_data[2];
      3'd3: out_skid_held_data_choice = matrix_data[3];
      3'd4: out_skid_held_data_choice = matrix_data[4];
      3'd5: out_skid_held_data_choice = matrix_data[5];
      3'd6: out_skid_held_data_choice = matrix_data[6];
      default: out_skid_held_data_choice = matrix_data[7];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: out_skid_held_data_choice_2 = matrix_data[8];
      3'd1: out_skid_held_data_choice_2 = matrix_data[9];
      3'd2: out_skid_held_data_choice_2 = matrix_data[10];
      3'd3: out_skid_held_data_choice_2 = matrix_data[11];
      3'd4: out_skid_held_data_choice_2 = matrix_data[12];
      3'd5: out_skid_held_data_choice_2 = matrix_data[13];
      3'd6: out_skid_held_data_choice_2 = matrix_data[14];
      default: out_skid_held_data_choice_2 = matrix_data[15];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: out_skid_held_data_choice_3 = matrix_data[16];
      3'd1: out_skid_held_data_choice_3 = matrix_data[17];
      3'd2: out_skid_held_data_choice_3 = matrix_data[18];
      3'd3: out_skid_held_data_choice_3 = matrix_data[19];
      3'd4: out_skid_held_data_choice_3 = matrix_data[20];
      3'd5: out_skid_held_data_choice_3 = matrix_data[21];
      3'd6: out_skid_held_data_choice_3 = matrix_data[22];
      default: out_skid_held_data_choice_3 = matrix_data[23];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: out_skid_held_data_choice_4 = matrix_data[24];
      3'd1: out_skid_held_data_choice_4 = matrix_data[25];
      3'd2: out_skid_held_data_choice_4 = matrix_data[26];
      3'd3: out_skid_held_data_choice_4 = matrix_data[27];
      3'd4: out_skid_held_data_choice_4 = matrix_data[28];
      3'd5: out_skid_held_data_choice_4 = matrix_data[29];
      3'd6: out_skid_held_data_choice_4 = matrix_data[30];
      default: out_skid_held_data_choice_4 = matrix_data[31];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: out_skid_held_data_choice_5 = matrix_data[32];
      3'd1: out_skid_held_data_choice_5 = matrix_data[33];
      3'd2: out_skid_held_data_choice_5 = matrix_data[34];
      3'd3: out_skid_held_data_choice_5 = matrix_data[35];
      3'd4: out_skid_held_data_choice_5 = matrix_data[36];
      3'd5: out_skid_held_data_choice_5 = matrix_data[37];
      3'd6: out_skid_held_data_choice_5 = matrix_data[38];
      default: out_skid_held_data_choice_5 = matrix_data[39];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: out_skid_held_data_choice_6 = matrix_data[40];
      3'd1: out_skid_held_data_choice_6 = matrix_data[41];
      3'd2: out_skid_held_data_choice_6 = matrix_data[42];
      3'd3: out_skid_held_data_choice_6 = matrix_data[43];
      3'd4: out_skid_held_data_choice_6 = matrix_data[44];
      3'd5: out_skid_held_data_choice_6 = matrix_data[45];
      3'd6: out_skid_held_data_choice_6 = matrix_data[46];
      default: out_skid_held_data_choice_6 = matrix_data[47];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: out_skid_held_data_choice_7 = matrix_data[48];
      3'd1: out_skid_held_data_choice_7 = matrix_data[49];
      3'd2: out_skid_held_data_choice_7 = matrix_data[50];
      3'd3: out_skid_held_data_choice_7 = matrix_data[51];
      3'd4: out_skid_held_data_choice_7 = matrix_data[52];
      3'd5: out_skid_held_data_choice_7 = matrix_data[53];
      3'd6: out_skid_held_data_choice_7 = matrix_data[54];
      default: out_skid_held_data_choice_7 = matrix_data[55];
    endcase
  end

  always @(*) begin
    case (beat)
      3'd0: out_skid_held_data_choice_8 = matrix_data[56];
      3'd1: out_skid_held_data_choice_8 = matrix_data[57];
      3'd2: out_skid_held_data_choice_8 = matrix_data[58];
      3'd3: out_skid_held_data_choice_8 = matrix_data[59];
      3'd4: out_skid_held_data_choice_8 = matrix_data[60];
      3'd5: out_skid_held_data_choice_8 = matrix_data[61];
      3'd6: out_skid_held_data_choice_8 = matrix_data[62];
      default: out_skid_held_data_choice_8 = matrix_data[63];
    endcase
  end

  assign out_skid_held_data_term = {(out_skid_held_data_choice_8 && matrix_count[3]),
      (out_skid_held_data_choice_7 && !(!matrix_count[3] && (matrix_count[2:0] < 3'd7))),
      (out_skid_held_data_choice_6 && !(!matrix_count[3] && (matrix_count[2:1] < 2'd3))),
      (out_skid_held_data_choice_5 && !(!matrix_count[3] && (matrix_count[2:0] < 3'd5))),
      (out_skid_held_data_choice_4 && (matrix_count[3:2] != 2'd0)),
      (out_skid_held_data_choice_3 && !((matrix_count[3:2] == 2'd0) && (matrix_count[1:0] < 2'd3))),
      (out_skid_held_data_choice_2 && (matrix_count[3:1] != 3'd0)),
      (out_skid_held_data_choice && (matrix_count != 4'd0))};
  assign out_skid_bad = out_skid_empty ? (matrix_bad && matrix_last && beat_is_final) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? (matrix_last && beat_is_final) : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? matrix_count : out_skid_held_count;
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
      size_illegal_known <= 1'b0;
      size_bits_known <= 1'b0;
      size_filler_end_known <= 1'b0;
      size_stored_past_known <= 1'b0;
      size_stored_inside_known <= 1'b0;
      size_stored_known <= 1'b0;
      size_beyond_known <= 1'b0;
      size_bad_known <= 1'b0;
      job_valid <= 1'b0;
      write_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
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
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      size_illegal_known <= cfg_valid && !cfg_ready;
      size_bits_known <= size_illegal_known && !cfg_ready;
      size_filler_end_known <= size_bits_known && !cfg_ready;
      size_stored_past_known <= size_filler_end_known && !cfg_ready;
      size_stored_inside_known <= size_stored_past_known && !cfg_ready;
      size_stored_known <= size_stored_inside_known && !cfg_ready;
      size_beyond_known <= size_stored_known && !cfg_ready;
      size_bad_known <= size_beyond_known && !cfg_ready;
      job_valid <= job_valid ? !job_ready : size_bad_known;
      write_job_taken <= job_valid && (write_job_taken || write_job_ready) && !job_ready;
      read_job_taken <= job_valid && (read_job_taken || read_job_ready) && !job_ready;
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
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_bg <= s_axis_cfg_tdata[0];
      cfg_zc <= s_axis_cfg_tdata[9:1];
      cfg_ncb <= s_axis_cfg_tdata[24:10];
      cfg_mod <= s_axis_cfg_tdata[26:25];
      cfg_rv <= s_axis_cfg_tdata[28:27];
      cfg_length <= s_axis_cfg_tdata[45:29];
      cfg_filler_start <= s_axis_cfg_tdata[60:46];
      cfg_filler <= s_axis_cfg_tdata[75:61];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    size_illegal <= cfg_illegal;
    size_bits <= cfg_bg ? ({5'd0, cfg_zc, 1'b0} + {2'd0, cfg_zc, 4'd0} + {1'b0, cfg_zc, 5'd0}) :
        ({5'd0, cfg_zc, 1'b0} + {cfg_zc, 6'd0});
    size_filler_end <= {1'b0, cfg_filler_start} + {1'b0, cfg_filler};
    size_stored_past <= {1'b0, cfg_ncb} - {1'b0, cfg_filler_start};
    size_stored_inside <= size_stored_past[14:0] < cfg_filler;
    size_stored <= cfg_ncb - (!size_stored_past[15] ? (size_stored_inside ? size_stored_past[14:0] : cfg_filler) :
        15'd0);
    size_beyond <= (size_bits < cfg_ncb) || ({1'b0, size_bits} < size_filler_end);
    size_bad <= size_illegal || size_beyond || (size_stored == 15'd0) || size_bad_choice;
    if (!job_valid) begin
      job_bg <= cfg_bg;
      job_zc <= cfg_zc;
      job_ncb <= cfg_ncb;
      job_mod <= cfg_mod;
      job_rv <= cfg_rv;
      job_length <= cfg_length;
      job_filler_start <= cfg_filler_start;
      job_filler <= cfg_filler;
      job_bad <= size_bad;
      job_size <= size_bits;
      job_stored <= size_stored;
      job_filler_end <= size_filler_end[14:0];
    end
    if (packing_out_ready && !buffer_write_bank) buffer_refused0 <= packing_out_bad;
    if (packing_out_ready && buffer_write_bank) buffer_refused1 <= packing_out_bad;
    if (buffer_read_ready) begin
      buffer_out_mod <= selection_out_mod;
      buffer_out_bad <= selection_out_bad || (buffer_read_bank ? buffer_refused1 : buffer_refused0);
      buffer_out_last_symbol <= selection_out_last_symbol;
      buffer_out_last <= selection_out_last;
      buffer_out_part <= selection_out_part;
      buffer_out_final_part <= selection_out_final_part;
      buffer_out_place <= selection_out_place;
    end
    if (buffer_read_ready) begin
      fetched_mod <= buffer_out_mod;
      fetched_bad <= buffer_out_bad;
      fetched_last_symbol <= buffer_out_last_symbol;
      fetched_last <= buffer_out_last;
      fetched_part <= buffer_out_part;
      fetched_final_part <= buffer_out_final_part;
      fetched_place <= buffer_out_place;
      fetched_data <= {buffer_bank7_word, buffer_bank6_word, buffer_bank5_word, buffer_bank4_word, buffer_bank3_word,
          buffer_bank2_word, buffer_bank1_word, buffer_bank0_word};
    end
    if (part_skid_empty) begin
      part_skid_held_mod <= fetched_mod;
      part_skid_held_bad <= fetched_bad;
      part_skid_held_last_symbol <= fetched_last_symbol;
      part_skid_held_last <= fetched_last;
      part_skid_held_part <= fetched_part;
      part_skid_held_final_part <= fetched_final_part;
      part_skid_held_data <= turned[7:0];
    end
    if (part_skid_ready) begin
      part_mod <= part_skid_mod;
      part_bad <= part_skid_bad;
      part_last_symbol <= part_skid_last_symbol;
      part_last <= part_skid_last;
      part_part <= part_skid_part;
      part_final_part <= part_skid_final_part;
      part_data <= part_skid_data;
    end
    if (part_valid && part_ready) begin
      round_mod <= part_mod;
      round_bad <= part_bad;
      round_last_symbol <= part_last_symbol;
      round_last <= part_last;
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
      matrix_last_symbol <= round_last_symbol;
      matrix_last <= round_last;
      matrix_data <= {bits_of_part7, bits_of_part6, bits_of_part5, bits_of_part4, bits_of_part3, bits_of_part2,
          bits_of_part1, bits_of_part0};
      case (round_mod)
        2'd0: matrix_count <= 4'd2;
        2'd1: matrix_count <= 4'd4;
        2'd2: matrix_count <= 4'd6;
        default: matrix_count <= 4'd8;
      endcase
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= matrix_bad && matrix_last && beat_is_final;
      out_skid_held_last <= matrix_last && beat_is_final;
      out_skid_held_data <= out_skid_held_data_term;
      out_skid_held_count <= matrix_count;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
      out_count <= out_skid_count;
    end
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
  wire [3:0] unused_padding = s_axis_cfg_tdata[79:76];
endmodule

// Where each bit is stored, with the fillers left out.
// Described in NrBufferWriter.java, NrRateMatcher.java.
module harqgen_nr_rate_matcher_packing (
  input  wire        clk,
  input  wire        rst,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [7:0]  in_data,
  input  wire        in_last,
  // job_*
  input  wire        job_valid,
  input  wire [14:0] job_filler_start,
  input  wire [14:0] job_filler,
  input  wire        job_bad,
  input  wire [14:0] job_size,
  input  wire [14:0] job_stored,
  input  wire [14:0] job_filler_end,
  // write_job_*
  input  wire        write_job_taken,
  output wire        write_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [7:0]  out_data,
  output reg         out_last,
  output reg         out_bad,
  output reg  [14:0] out_place,
  output reg  [7:0]  out_enables,
  output reg  [11:0] out_next_word,
  output reg  [7:0]  out_later
);

  reg         counted_valid;
  wire        counted_ready;
  reg  [14:0] counted_filler_start;
  reg  [14:0] counted_filler;
  reg         counted_bad;
  reg  [14:0] counted_stored;
  reg  [14:0] counted_filler_end;
  reg  [11:0] counted_last_word;
  reg         word_busy;
  reg         word_done;
  wire        word_ready;
  wire        word_moves;
  reg  [14:0] word_job_filler_start;
  reg  [14:0] word_job_filler;
  reg         word_job_bad;
  reg  [14:0] word_job_stored;
  reg  [14:0] word_job_filler_end;
  reg  [11:0] word_job_word_top;
  reg  [11:0] word_next;
  reg  [11:0] word_word;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         exact_skid_empty;
  wire        exact_skid_valid;
  wire        exact_skid_ready;
  reg  [7:0]  exact_skid_held_data;
  reg         exact_skid_held_last;
  reg  [14:0] exact_skid_held_filler_start;
  reg  [14:0] exact_skid_held_filler;
  reg         exact_skid_held_bad;
  reg  [14:0] exact_skid_held_stored;
  reg  [14:0] exact_skid_held_filler_end;
  reg  [11:0] exact_skid_held_word;
  wire [7:0]  exact_skid_data;
  wire        exact_skid_last;
  wire [14:0] exact_skid_filler_start;
  wire [14:0] exact_skid_filler;
  wire        exact_skid_bad;
  wire [14:0] exact_skid_stored;
  wire [14:0] exact_skid_filler_end;
  wire [11:0] exact_skid_word;
  reg         exact_valid;
  wire        exact_ready;
  reg  [7:0]  exact_data;
  reg         exact_last;
  reg  [14:0] exact_filler_start;
  reg  [14:0] exact_filler;
  reg         exact_bad;
  reg  [14:0] exact_stored;
  reg  [14:0] exact_filler_end;
  reg  [11:0] exact_word;
  reg         compared_valid;
  reg  [7:0]  compared_data;
  reg         compared_last;
  reg         compared_bad;
  reg  [14:0] compared_stored;
  reg  [14:0] compared_start;
  reg         compared_early;
  reg  [15:0] compared_fillers_left;
  reg  [14:0] compared_moved_start;
  reg         sorted_skid_empty;
  wire        sorted_skid_valid;
  wire        sorted_skid_ready;
  reg  [7:0]  sorted_skid_held_data;
  reg         sorted_skid_held_last;
  reg         sorted_skid_held_bad;
  reg  [14:0] sorted_skid_held_stored;
  reg  [14:0] sorted_skid_held_start;
  reg         sorted_skid_held_early;
  reg  [14:0] sorted_skid_held_moved_start;
  reg  [7:0]  sorted_skid_held_late_lanes;
  reg         sorted_skid_held_twice;
  wire [7:0]  sorted_skid_data;
  wire        sorted_skid_last;
  wire        sorted_skid_bad;
  wire [14:0] sorted_skid_stored;
  wire [14:0] sorted_skid_start;
  wire        sorted_skid_early;
  wire [14:0] sorted_skid_moved_start;
  wire [7:0]  sorted_skid_late_lanes;
  wire        sorted_skid_twice;
  reg         sorted_valid;
  wire        sorted_ready;
  reg  [7:0]  sorted_data;
  reg         sorted_last;
  reg         sorted_bad;
  reg  [14:0] sorted_stored;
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
  reg  [7:0]  moved_data;
  reg         moved_last;
  reg         moved_bad;
  reg  [14:0] moved_stored;
  reg  [14:0] moved_place;
  reg  [7:0]  moved_enables;
  reg         closing_skid_empty;
  wire        closing_skid_valid;
  wire        closing_skid_ready;
  reg  [7:0]  closing_skid_held_data;
  reg         closing_skid_held_last;
  reg         closing_skid_held_bad;
  reg  [14:0] closing_skid_held_stored;
  reg  [14:0] closing_skid_held_place;
  reg  [7:0]  closing_skid_held_enables;
  reg  [5:0]  closing_skid_held_extra;
  reg  [2:0]  closing_skid_held_last_head_bit;
  wire [7:0]  closing_skid_data;
  wire        closing_skid_last;
  wire        closing_skid_bad;
  wire [14:0] closing_skid_stored;
  wire [14:0] closing_skid_place;
  wire [7:0]  closing_skid_enables;
  wire [5:0]  closing_skid_extra;
  wire [2:0]  closing_skid_last_head_bit;
  reg         closing_valid;
  wire        closing_ready;
  reg  [7:0]  closing_data;
  reg         closing_last;
  reg         closing_bad;
  reg  [14:0] closing_stored;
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
  reg  [7:0]  placed_data;
  reg         placed_last;
  reg         placed_bad;
  reg  [14:0] placed_place;
  reg  [7:0]  placed_enables;
  reg         placed_repeats;
  reg  [2:0]  placed_head_bit;
  reg         spread_valid;
  reg  [7:0]  spread_data;
  reg         spread_last;
  reg         spread_bad;
  reg  [14:0] spread_place;
  reg  [7:0]  spread_enables;
  reg         spread_repeats;
  reg  [2:0]  spread_head_bit;
  reg  [11:0] spread_next_word;
  reg  [7:0]  spread_later;
  wire [15:0] rotated_data;
  wire [15:0] rotated_enables;
  reg         banked_valid;
  reg  [7:0]  banked_data;
  reg         banked_last;
  reg         banked_bad;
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
  reg  [7:0]  out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [14:0] out_skid_held_place;
  reg  [7:0]  out_skid_held_enables;
  reg  [11:0] out_skid_held_next_word;
  reg  [7:0]  out_skid_held_later;
  wire [7:0]  out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [14:0] out_skid_place;
  wire [7:0]  out_skid_enables;
  wire [11:0] out_skid_next_word;
  wire [7:0]  out_skid_later;
  wire [14:0] counted_last_word_difference;
  wire [7:0]  sorted_skid_held_late_lanes_term;
  wire [2:0]  closing_skid_held_last_head_bit_term;
  reg         out_skid_held_data_choice;

  assign write_job_ready = !counted_valid;
  assign counted_last_word_difference = job_size - 15'd1;
  assign word_moves = word_ready || !word_busy;
  assign counted_ready = word_moves && word_done;
  assign in_ready = arriving_ready && word_busy && (!in_last || word_done);
  assign word_ready = arriving_ready && in_valid && (!word_done || in_last);
  assign arriving_ready = exact_skid_empty;
  assign exact_skid_valid = (in_valid && word_busy && (!word_done || in_last)) || !exact_skid_empty;
  assign exact_skid_data = exact_skid_empty ? in_data : exact_skid_held_data;
  assign exact_skid_last = exact_skid_empty ? (in_last && word_done) : exact_skid_held_last;
  assign exact_skid_filler_start = exact_skid_empty ? word_job_filler_start : exact_skid_held_filler_start;
  assign exact_skid_filler = exact_skid_empty ? word_job_filler : exact_skid_held_filler;
  assign exact_skid_bad = exact_skid_empty ? (word_job_bad || arriving_uneven) : exact_skid_held_bad;
  assign exact_skid_stored = exact_skid_empty ? word_job_stored : exact_skid_held_stored;
  assign exact_skid_filler_end = exact_skid_empty ? word_job_filler_end : exact_skid_held_filler_end;
  assign exact_skid_word = exact_skid_empty ? word_word : exact_skid_held_word;
  assign exact_skid_ready = exact_ready || !exact_valid;
  assign exact_ready = sorted_skid_empty;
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
  assign sorted_skid_data = sorted_skid_empty ? compared_data : sorted_skid_held_data;
  assign sorted_skid_last = sorted_skid_empty ? compared_last : sorted_skid_held_last;
  assign sorted_skid_bad = sorted_skid_empty ? compared_bad : sorted_skid_held_bad;
  assign sorted_skid_stored = sorted_skid_empty ? compared_stored : sorted_skid_held_stored;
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
  assign closing_skid_data = closing_skid_empty ? moved_data : closing_skid_held_data;
  assign closing_skid_last = closing_skid_empty ? moved_last : closing_skid_held_last;
  assign closing_skid_bad = closing_skid_empty ? moved_bad : closing_skid_held_bad;
  assign closing_skid_stored = closing_skid_empty ? moved_stored : closing_skid_held_stored;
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

  assign out_skid_data = out_skid_empty ? (banked_repeats ? {8{out_skid_held_data_choice}} : banked_data) :
      out_skid_held_data;
  assign out_skid_last = out_skid_empty ? banked_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? banked_bad : out_skid_held_bad;
  assign out_skid_place = out_skid_empty ? banked_place : out_skid_held_place;
  assign out_skid_enables = out_skid_empty ? banked_enables : out_skid_held_enables;
  assign out_skid_next_word = out_skid_empty ? banked_next_word : out_skid_held_next_word;
  assign out_skid_later = out_skid_empty ? banked_later : out_skid_held_later;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      counted_valid <= 1'b0;
      word_busy <= 1'b0;
      word_done <= 1'b1;
      arriving_uneven <= 1'b0;
      exact_skid_empty <= 1'b1;
      exact_valid <= 1'b0;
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
      counted_valid <= counted_valid ? !counted_ready : (job_valid && !write_job_taken);
      if (word_moves) begin
        if (word_done) begin
          word_busy <= counted_valid;
          word_done <= !counted_valid || ((!counted_bad ? counted_last_word : 12'd0) == 12'd0);
        end else begin
          word_done <= word_next == word_job_word_top;
        end
      end
      if (in_valid && word_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && word_done) && (arriving_uneven || (in_last ^ word_done));
      end
      exact_skid_empty <= exact_skid_ready || !exact_skid_valid;
      if (exact_skid_ready) exact_valid <= exact_skid_valid;
      if (exact_ready) compared_valid <= exact_valid;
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
    if (!counted_valid) begin
      counted_filler_start <= job_filler_start;
      counted_filler <= job_filler;
      counted_bad <= job_bad;
      counted_stored <= job_stored;
      counted_filler_end <= job_filler_end;
      counted_last_word <= counted_last_word_difference[14:3];
    end
    if (counted_ready) begin
      word_job_filler_start <= counted_filler_start;
      word_job_filler <= counted_filler;
      word_job_bad <= counted_bad;
      word_job_stored <= counted_stored;
      word_job_filler_end <= counted_filler_end;
      word_job_word_top <= !counted_bad ? counted_last_word : 12'd0;
    end
    if (word_moves) begin
      if (word_done) begin
        word_next <= 12'd1;
        word_word <= 12'd0;
      end else begin
        word_next <= word_next + 12'd1;
        word_word <= word_next;
      end
    end
    if (exact_skid_empty) begin
      exact_skid_held_data <= in_data;
      exact_skid_held_last <= in_last && word_done;
      exact_skid_held_filler_start <= word_job_filler_start;
      exact_skid_held_filler <= word_job_filler;
      exact_skid_held_bad <= word_job_bad || arriving_uneven;
      exact_skid_held_stored <= word_job_stored;
      exact_skid_held_filler_end <= word_job_filler_end;
      exact_skid_held_word <= word_word;
    end
    if (exact_skid_ready) begin
      exact_data <= exact_skid_data;
      exact_last <= exact_skid_last;
      exact_filler_start <= exact_skid_filler_start;
      exact_filler <= exact_skid_filler;
      exact_bad <= exact_skid_bad;
      exact_stored <= exact_skid_stored;
      exact_filler_end <= exact_skid_filler_end;
      exact_word <= exact_skid_word;
    end
    if (exact_ready) begin
      compared_data <= exact_data;
      compared_last <= exact_last;
      compared_bad <= exact_bad;
      compared_stored <= exact_stored;
      compared_start <= {exact_word, 3'd0};
      compared_early <= {exact_word, 3'd0} < exact_filler_start;
      compared_fillers_left <= {1'b0, exact_filler_end} - {1'b0, exact_word, 3'd0};
      compared_moved_start <= {exact_word, 3'd0} - exact_filler;
    end
    if (sorted_skid_empty) begin
      sorted_skid_held_data <= compared_data;
      sorted_skid_held_last <= compared_last;
      sorted_skid_held_bad <= compared_bad;
      sorted_skid_held_stored <= compared_stored;
      sorted_skid_held_start <= compared_start;
      sorted_skid_held_early <= compared_early;
      sorted_skid_held_moved_start <= compared_moved_start;
      sorted_skid_held_late_lanes <= sorted_skid_held_late_lanes_term;
      sorted_skid_held_twice <= compared_early && (compared_fillers_left[15] || (compared_fillers_left[15:3] == 13'd0));
    end
    if (sorted_skid_ready) begin
      sorted_data <= sorted_skid_data;
      sorted_last <= sorted_skid_last;
      sorted_bad <= sorted_skid_bad;
      sorted_stored <= sorted_skid_stored;
      sorted_start <= sorted_skid_start;
      sorted_early <= sorted_skid_early;
      sorted_moved_start <= sorted_skid_moved_start;
      sorted_late_lanes <= sorted_skid_late_lanes;
      sorted_twice <= sorted_skid_twice;
    end
    if (second_write_ready) begin
      moved_data <= sorted_data;
      moved_last <= sorted_last && second_write_is_final;
      moved_bad <= sorted_bad;
      moved_stored <= sorted_stored;
      moved_place <= (sorted_early && !second_write) ? sorted_start : sorted_moved_start;
      moved_enables <= sorted_late_lanes | {8{sorted_early && !second_write}};
    end
    if (closing_skid_empty) begin
      closing_skid_held_data <= moved_data;
      closing_skid_held_last <= moved_last;
      closing_skid_held_bad <= moved_bad;
      closing_skid_held_stored <= moved_stored;
      closing_skid_held_place <= moved_place;
      closing_skid_held_enables <= moved_enables;
      closing_skid_held_extra <= moved_last ? ((moved_stored[14:3] == 12'd0) ? 6'd63 : 6'd7) : 6'd0;
      closing_skid_held_last_head_bit <= closing_skid_held_last_head_bit_term;
    end
    if (closing_skid_ready) begin
      closing_data <= closing_skid_data;
      closing_last <= closing_skid_last;
      closing_bad <= closing_skid_bad;
      closing_stored <= closing_skid_stored;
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
      placed_data <= closing_data;
      placed_last <= closing_last && repetition_is_final;
      placed_bad <= closing_bad;
      placed_place <= repeats ? end_place : closing_place;
      placed_enables <= repeats ? 8'd1 : closing_enables;
      placed_repeats <= repeats;
      placed_head_bit <= head_bit;
    end
    if (repetition_ready) begin
      spread_data <= placed_data;
      spread_last <= placed_last;
      spread_bad <= placed_bad;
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
      banked_data <= rotated_data[15:8];
      banked_last <= spread_last;
      banked_bad <= spread_bad;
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
      out_skid_held_data <= banked_repeats ? {8{out_skid_held_data_choice}} : banked_data;
      out_skid_held_last <= banked_last;
      out_skid_held_bad <= banked_bad;
      out_skid_held_place <= banked_place;
      out_skid_held_enables <= banked_enables;
      out_skid_held_next_word <= banked_next_word;
      out_skid_held_later <= banked_later;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_place <= out_skid_place;
      out_enables <= out_skid_enables;
      out_next_word <= out_skid_next_word;
      out_later <= out_skid_later;
    end
  end

  wire [18:0] unused_bits = {counted_last_word_difference[2:0], rotated_enables[7:0], rotated_data[7:0]};
endmodule

// Where each 8 bits are read.
// Described in NrBitSelector.java, NrRateMatcher.java.
module harqgen_nr_rate_matcher_selection (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire        job_bg,
  input  wire [8:0]  job_zc,
  input  wire [14:0] job_ncb,
  input  wire [1:0]  job_mod,
  input  wire [1:0]  job_rv,
  input  wire [16:0] job_length,
  input  wire [14:0] job_filler_start,
  input  wire [14:0] job_filler,
  input  wire        job_bad,
  input  wire [14:0] job_size,
  input  wire [14:0] job_stored,
  // read_job_*
  input  wire        read_job_taken,
  output wire        read_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [1:0]  out_mod,
  output reg         out_bad,
  output reg  [2:0]  out_last_symbol,
  output reg         out_last,
  output reg  [2:0]  out_part,
  output reg         out_final_part,
  output reg  [14:0] out_place,
  output reg  [11:0] out_next_word,
  output reg  [7:0]  out_later
);

  reg         waiting_valid;
  wire        waiting_ready;
  reg         waiting_bg;
  reg  [8:0]  waiting_zc;
  reg  [14:0] waiting_ncb;
  reg  [1:0]  waiting_mod;
  reg  [1:0]  waiting_rv;
  reg  [16:0] waiting_length;
  reg  [14:0] waiting_filler_start;
  reg  [14:0] waiting_filler;
  reg         waiting_bad;
  reg  [14:0] waiting_size;
  reg  [14:0] waiting_stored;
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
  reg  [15:0] plan_symbols_quotient;
  reg  [2:0]  plan_symbols_remainder;
  wire [3:0]  plan_symbols_trial;
  reg  [3:0]  plan_symbols_steps;
  reg         plan_symbols_known;
  reg         plan_symbols_running;
  reg  [15:0] plan_laps_quotient;
  reg  [14:0] plan_laps_remainder;
  wire [15:0] plan_laps_trial;
  reg  [3:0]  plan_laps_steps;
  reg         plan_laps_known;
  reg         plan_laps_running;
  reg         plan_last_symbol_known;
  reg  [15:0] plan_last_symbol;
  reg         plan_rounds_known;
  reg  [13:0] plan_rounds;
  wire        plan_ready;
  reg         planned_valid;
  wire        planned_ready;
  reg  [1:0]  planned_mod;
  reg         planned_bad;
  reg  [14:0] planned_first;
  reg  [14:0] planned_step;
  reg  [15:0] planned_step_less_period;
  reg  [15:0] planned_round_less_period;
  reg  [2:0]  planned_last_part;
  reg  [2:0]  planned_last_symbol;
  reg  [13:0] planned_rounds;
  reg         round_busy;
  reg         round_done;
  wire        round_ready;
  wire        round_moves;
  reg  [1:0]  round_job_mod;
  reg         round_job_bad;
  reg  [14:0] round_job_step;
  reg  [15:0] round_job_step_less_period;
  reg  [15:0] round_job_round_less_period;
  reg  [2:0]  round_job_last_part;
  reg  [2:0]  round_job_last_symbol;
  reg  [14:0] round_base;
  reg  [13:0] round_left;
  wire [15:0] next_round_wrapped;
  reg         based_valid;
  wire        based_ready;
  reg  [1:0]  based_mod;
  reg         based_bad;
  reg  [14:0] based_step;
  reg  [15:0] based_step_less_period;
  reg  [2:0]  based_last_part;
  reg  [2:0]  based_last_symbol;
  reg         based_last;
  reg  [14:0] based_base;
  reg  [2:0]  part;
  wire        part_is_final;
  wire        part_ready;
  reg         numbered_valid;
  reg  [1:0]  numbered_mod;
  reg         numbered_bad;
  reg  [14:0] numbered_step;
  reg  [15:0] numbered_step_less_period;
  reg  [2:0]  numbered_last_symbol;
  reg         numbered_last;
  reg  [14:0] numbered_base;
  reg  [2:0]  numbered_part;
  reg         numbered_first_part;
  reg         numbered_final_part;
  reg  [14:0] place;
  wire [15:0] next_part_wrapped;
  reg         located_valid;
  reg  [1:0]  located_mod;
  reg         located_bad;
  reg  [2:0]  located_last_symbol;
  reg         located_last;
  reg  [2:0]  located_part;
  reg         located_final_part;
  reg         spread_valid;
  reg  [1:0]  spread_mod;
  reg         spread_bad;
  reg  [2:0]  spread_last_symbol;
  reg         spread_last;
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
  reg  [2:0]  out_skid_held_last_symbol;
  reg         out_skid_held_last;
  reg  [2:0]  out_skid_held_part;
  reg         out_skid_held_final_part;
  reg  [14:0] out_skid_held_place;
  reg  [11:0] out_skid_held_next_word;
  reg  [7:0]  out_skid_held_later;
  wire [1:0]  out_skid_mod;
  wire        out_skid_bad;
  wire [2:0]  out_skid_last_symbol;
  wire        out_skid_last;
  wire [2:0]  out_skid_part;
  wire        out_skid_final_part;
  wire [14:0] out_skid_place;
  wire [11:0] out_skid_next_word;
  wire [7:0]  out_skid_later;

  assign read_job_ready = !waiting_valid;

  always @(*) begin
    case ({waiting_bg, waiting_rv})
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

  assign plan_limited_trial = {plan_limited_remainder, plan_limited_quotient[5]} - {1'b0, waiting_size};
  assign plan_symbols_trial = {plan_symbols_remainder, plan_symbols_quotient[15]} - {1'b0, plan_divisor};
  assign plan_laps_trial = {plan_laps_remainder, plan_laps_quotient[15]} - {1'b0, plan_period};
  assign waiting_ready = plan_rounds_known && plan_ready;
  assign plan_ready = !planned_valid;
  assign round_moves = round_ready || !round_busy;
  assign planned_ready = round_moves && round_done;
  assign next_round_wrapped = {1'b0, round_base} + round_job_round_less_period;
  assign round_ready = based_ready || !based_valid;
  assign part_is_final = part == based_last_part;
  assign based_ready = part_ready && part_is_final;
  assign next_part_wrapped = {1'b0, place} + numbered_step_less_period;
  assign part_ready = out_skid_empty;
  assign out_skid_valid = spread_valid || !out_skid_empty;
  assign out_skid_mod = out_skid_empty ? spread_mod : out_skid_held_mod;
  assign out_skid_bad = out_skid_empty ? spread_bad : out_skid_held_bad;
  assign out_skid_last_symbol = out_skid_empty ? spread_last_symbol : out_skid_held_last_symbol;
  assign out_skid_last = out_skid_empty ? spread_last : out_skid_held_last;
  assign out_skid_part = out_skid_empty ? spread_part : out_skid_held_part;
  assign out_skid_final_part = out_skid_empty ? spread_final_part : out_skid_held_final_part;
  assign out_skid_place = out_skid_empty ? spread_place : out_skid_held_place;
  assign out_skid_next_word = out_skid_empty ? spread_next_word : out_skid_held_next_word;
  assign out_skid_later = out_skid_empty ? spread_later : out_skid_held_later;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      waiting_valid <= 1'b0;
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
      waiting_valid <= waiting_valid ? !waiting_ready : (job_valid && !read_job_taken);
      plan_period_known <= waiting_valid && !waiting_ready;
      plan_column_known <= plan_period_known && !waiting_ready;
      plan_reach_running <= plan_column_known && !waiting_ready;
      plan_reach_known <= plan_reach_running && (plan_reach_known || (plan_reach_steps == 3'd5)) && !waiting_ready;
      plan_limited_running <= plan_reach_known && !waiting_ready;
      plan_limited_known <= plan_limited_running && (plan_limited_known || (plan_limited_steps == 3'd5)) &&
          !waiting_ready;
      plan_k0_running <= plan_limited_known && !waiting_ready;
      plan_k0_known <= plan_k0_running && (plan_k0_known || (plan_k0_steps == 3'd5)) && !waiting_ready;
      plan_start_past_known <= plan_k0_known && !waiting_ready;
      plan_start_inside_known <= plan_start_past_known && !waiting_ready;
      plan_start_known <= plan_start_inside_known && !waiting_ready;
      plan_before_end_known <= plan_start_known && !waiting_ready;
      plan_first_known <= plan_before_end_known && !waiting_ready;
      plan_divisor_known <= plan_first_known && !waiting_ready;
      plan_symbols_running <= plan_divisor_known && !waiting_ready;
      plan_symbols_known <= plan_symbols_running && (plan_symbols_known || (plan_symbols_steps == 4'd15)) &&
          !waiting_ready;
      plan_laps_running <= plan_symbols_known && !waiting_ready;
      plan_laps_known <= plan_laps_running && (plan_laps_known || (plan_laps_steps == 4'd15)) && !waiting_ready;
      plan_last_symbol_known <= plan_laps_known && !waiting_ready;
      plan_rounds_known <= plan_last_symbol_known && !waiting_ready;
      planned_valid <= planned_valid ? !planned_ready : plan_rounds_known;
      if (round_moves) begin
        if (round_done) begin
          round_busy <= planned_valid;
          round_done <= !planned_valid || (planned_rounds[13:1] == 13'd0);
        end else begin
          round_done <= round_left == 14'd2;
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
    if (!waiting_valid) begin
      waiting_bg <= job_bg;
      waiting_zc <= job_zc;
      waiting_ncb <= job_ncb;
      waiting_mod <= job_mod;
      waiting_rv <= job_rv;
      waiting_length <= job_length;
      waiting_filler_start <= job_filler_start;
      waiting_filler <= job_filler;
      waiting_bad <= job_bad;
      waiting_size <= job_size;
      waiting_stored <= job_stored;
    end
    plan_period <= (waiting_stored[14:3] == 12'd0) ? {waiting_stored[11:0], 3'd0} : waiting_stored;
    plan_column <= start_column;
    if (!plan_reach_running) begin
      plan_reach_steps <= 3'd0;
      plan_reach <= {15'd0, plan_column};
    end else if (!plan_reach_known) begin
      plan_reach_steps <= plan_reach_steps + 3'd1;
      plan_reach <= {({1'b0, plan_reach[20:6]} + {1'b0, (plan_reach[0] ? waiting_ncb : 15'd0)}), plan_reach[5:1]};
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
      plan_k0 <= {({1'b0, plan_k0[14:6]} + {1'b0, (plan_k0[0] ? waiting_zc : 9'd0)}), plan_k0[5:1]};
    end
    plan_start_past <= {1'b0, plan_k0} - {1'b0, waiting_filler_start};
    plan_start_inside <= plan_start_past[14:0] < waiting_filler;
    plan_start <= plan_k0 - (!plan_start_past[15] ? (plan_start_inside ? plan_start_past[14:0] : waiting_filler) :
        15'd0);
    plan_before_end <= plan_start != waiting_stored;
    plan_first <= plan_before_end ? plan_start : 15'd0;
    case (waiting_mod)
      2'd0: plan_divisor <= 3'd1;
      2'd1: plan_divisor <= 3'd2;
      2'd2: plan_divisor <= 3'd3;
      default: plan_divisor <= 3'd4;
    endcase
    if (!plan_symbols_running) begin
      plan_symbols_steps <= 4'd0;
      plan_symbols_quotient <= waiting_length[16:1];
      plan_symbols_remainder <= 3'd0;
    end else if (!plan_symbols_known) begin
      plan_symbols_steps <= plan_symbols_steps + 4'd1;
      plan_symbols_quotient <= {plan_symbols_quotient[14:0], !plan_symbols_trial[3]};
      plan_symbols_remainder <= plan_symbols_trial[3] ? {plan_symbols_remainder[1:0], plan_symbols_quotient[15]} :
          plan_symbols_trial[2:0];
    end
    if (!plan_laps_running) begin
      plan_laps_steps <= 4'd0;
      plan_laps_quotient <= plan_symbols_quotient;
      plan_laps_remainder <= 15'd0;
    end else if (!plan_laps_known) begin
      plan_laps_steps <= plan_laps_steps + 4'd1;
      plan_laps_quotient <= {plan_laps_quotient[14:0], !plan_laps_trial[15]};
      plan_laps_remainder <= plan_laps_trial[15] ? {plan_laps_remainder[13:0], plan_laps_quotient[15]} :
          plan_laps_trial[14:0];
    end
    plan_last_symbol <= plan_symbols_quotient - 16'd1;
    plan_rounds <= !waiting_bad ? ({1'b0, plan_last_symbol[15:3]} + 14'd1) : 14'd0;
    if (!planned_valid) begin
      planned_mod <= waiting_mod;
      planned_bad <= waiting_bad;
      planned_first <= plan_first;
      planned_step <= plan_laps_remainder;
      planned_step_less_period <= {1'b0, plan_laps_remainder} - {1'b0, plan_period};
      planned_round_less_period <= 16'd8 - {1'b0, plan_period};
      case (waiting_mod)
        2'd0: planned_last_part <= 3'd1;
        2'd1: planned_last_part <= 3'd3;
        2'd2: planned_last_part <= 3'd5;
        default: planned_last_part <= 3'd7;
      endcase
      planned_last_symbol <= plan_last_symbol[2:0];
      planned_rounds <= plan_rounds;
    end
    if (planned_ready) begin
      round_job_mod <= planned_mod;
      round_job_bad <= planned_bad;
      round_job_step <= planned_step;
      round_job_step_less_period <= planned_step_less_period;
      round_job_round_less_period <= planned_round_less_period;
      round_job_last_part <= planned_last_part;
      round_job_last_symbol <= planned_last_symbol;
    end
    if (round_moves) begin
      if (round_done) begin
        round_base <= planned_first;
        round_left <= planned_rounds;
      end else begin
        round_base <= next_round_wrapped[15] ? (round_base + 15'd8) : next_round_wrapped[14:0];
        round_left <= round_left - 14'd1;
      end
    end
    if (round_ready) begin
      based_mod <= round_job_mod;
      based_bad <= round_job_bad;
      based_step <= round_job_step;
      based_step_less_period <= round_job_step_less_period;
      based_last_part <= round_job_last_part;
      based_last_symbol <= round_job_last_symbol | {3{!round_done}};
      based_last <= round_done;
      based_base <= round_base;
    end
    if (part_ready) begin
      numbered_mod <= based_mod;
      numbered_bad <= based_bad;
      numbered_step <= based_step;
      numbered_step_less_period <= based_step_less_period;
      numbered_last_symbol <= based_last_symbol;
      numbered_last <= based_last && part_is_final;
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
      located_last_symbol <= numbered_last_symbol;
      located_last <= numbered_last;
      located_part <= numbered_part;
      located_final_part <= numbered_final_part;
    end
    if (part_ready) begin
      spread_mod <= located_mod;
      spread_bad <= located_bad;
      spread_last_symbol <= located_last_symbol;
      spread_last <= located_last;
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
      out_skid_held_last_symbol <= spread_last_symbol;
      out_skid_held_last <= spread_last;
      out_skid_held_part <= spread_part;
      out_skid_held_final_part <= spread_final_part;
      out_skid_held_place <= spread_place;
      out_skid_held_next_word <= spread_next_word;
      out_skid_held_later <= spread_later;
    end
    if (out_skid_ready) begin
      out_mod <= out_skid_mod;
      out_bad <= out_skid_bad;
      out_last_symbol <= out_skid_last_symbol;
      out_last <= out_skid_last;
      out_part <= out_skid_part;
      out_final_part <= out_skid_final_part;
      out_place <= out_skid_place;
      out_next_word <= out_skid_next_word;
      out_later <= out_skid_later;
    end
  end

  wire unused_bits = waiting_length[0];
endmodule

// verilator lint_restore
