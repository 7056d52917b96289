import { local, utc } from './clock.ts';
import type { Sequence } from './db/database.ts';
import type { Row, Sink } from './db/writer.ts';

/** What the writers of rows need to know about the WordPress they write into. */
export interface Site {
  sink: Sink;
  url: string;
  prefix: string;
  uploadsDir: string;
  wooVersion: string;
  staff: { id: number; name: string; email: string };
  ids: Record<'post' | 'user' | 'comment' | 'item' | 'customer' | 'permission', Sequence>;
  /** Seconds since 1970. Nothing happens later. */
  now: number;
}

export function addPost(site: Site, id: number, type: string, time: number, fields: Row): void {
  const [date, dateGmt] = [local(time), utc(time)];
  site.sink.add('posts', {
    ID: id,
    post_author: site.staff.id,
    post_date: date,
    post_date_gmt: dateGmt,
    post_content: '',
    post_title: '',
    post_excerpt: '',
    post_status: 'publish',
    comment_status: 'closed',
    ping_status: 'closed',
    post_name: '',
    to_ping: '',
    pinged: '',
    post_modified: date,
    post_modified_gmt: dateGmt,
    post_content_filtered: '',
    post_parent: 0,
    guid: `${site.url}/?post_type=${type}&p=${id}`,
    menu_order: 0,
    post_type: type,
    post_mime_type: '',
    comment_count: 0,
    ...fields,
  });
}
